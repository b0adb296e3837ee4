// An option that the program lacks is an error, unless there is an `unknownTarget`.
import { show } from "../../../internal/_message.ts";
import type { Triggers } from "../../definition/_triggers.ts";
import { withoutSecret } from "../_secrets.ts";
import { halt, isHalted, type ParseState } from "../_state.ts";
import { suggest } from "../_suggest.ts";
import { UsageError } from "../_usage_error.ts";
import { listMatch } from "../values/_matches.ts";
import { nameIn } from "./_shapes.ts";

/** Reads a word that is an unknown option, or a cluster with this unknown `letter`. */
export function readUnknown(state: ParseState, word: string, letter?: string): void {
  if (state.implied.unknown) (state.unknownWords ??= []).push(word);
  else refuseUnknown(state, word, letter);
}

export function refuseUnknown(state: ParseState, word: string, letter?: string): void {
  if (isHalted(state)) return;
  halt(state, withoutSecret(state, unknownOption(state.triggers, nameIn(word), letter)));
}

/** At the end of the line, gives the unknown options to the command that runs. */
export function giveUnknownWords(state: ParseState): void {
  const { unknownWords, implied: { unknown } } = state;
  if (!unknownWords) return;
  if (unknown) {
    state.matches[unknown.index] = listMatch(unknownWords);
  } else {
    // A default command would have collected them, and the line then named another.
    state.current = state.words.indexOf(unknownWords[0]);
    refuseUnknown(state, unknownWords[0]);
  }
}

export function unknownOption(triggers: Triggers, typed: string, letter?: string): UsageError {
  const visible = [...triggers].filter(([, { slot }]) => !slot.definition.hidden);
  const place = letter ? `${show(letter)} in ` : "";
  const suggestion = suggest(typed, visible.map(([word]) => word));
  return new UsageError("unknown-option", `Unknown option ${place}${show(typed)}${suggestion}`);
}
