import { show } from "../../../internal/_message.ts";
import type { Placed } from "../../definition/_slot.ts";
import { withoutSecret } from "../_secrets.ts";
import { halt, isHalted, type ParseState } from "../_state.ts";
import { UsageError } from "../_usage_error.ts";
import { settleCommand } from "./_commands.ts";
import { useWithValue } from "./_uses.ts";

export function readPositional(state: ParseState, word: string): void {
  const { positionals, program } = state.implied;
  const position = state.positionalCount++;
  settleCommand(state);
  if (program.passThrough) state.optionsEnded = true;
  if (isHalted(state)) return;

  const arrayAt = positionals.findIndex(isArray);
  if (arrayAt < 0 || position < arrayAt) {
    const positional = positionals[position];
    return positional ? give(state, positional, word) : refuseArgument(state, word);
  }

  const array = positionals[arrayAt];
  const followers = positionals.length - arrayAt - 1;
  const isRequiredItem = position === arrayAt && array.slot.required;
  if (followers === 0 || isRequiredItem) return give(state, array, word);
  const heldBack = state.heldBack ??= [];
  heldBack.push(word);
  if (heldBack.length > followers) give(state, array, heldBack.shift()!);
}

/** At the end of the line, gives the last words to the positionals that follow an array. */
export function readHeldBack(state: ParseState): void {
  const { heldBack, implied: { positionals } } = state;
  if (!heldBack) return;
  const firstFollower = positionals.findIndex(isArray) + 1;
  heldBack.forEach((word, i) => give(state, positionals[firstFollower + i], word));
}

export function refuseArgument(state: ParseState, word: string): void {
  const error = new UsageError("unexpected-argument", `Unexpected argument ${show(word)}`);
  halt(state, withoutSecret(state, error));
}

function isArray({ slot }: Placed): boolean {
  return slot.isArray;
}

function give(state: ParseState, positional: Placed, word: string): void {
  useWithValue(state, positional, positional.slot.label, word);
}
