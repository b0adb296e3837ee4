// The words of a line, from the left. Each is an option, a command or a positional.
import { needsCommand } from "../../definition/_scope.ts";
import { halt, isHalted, type ParseState } from "../_state.ts";
import { listMatch } from "../values/_matches.ts";
import { awaitsCommand, enter, missingCommand, readCommand, settleCommand } from "./_commands.ts";
import { take } from "./_cursor.ts";
import { readOption } from "./_options.ts";
import { readHeldBack, readPositional } from "./_positionals.ts";
import { giveUnknownWords } from "./_unknown.ts";

export function readWords(state: ParseState): void {
  enter(state, state.root);
  while (state.next < state.words.length && state.request !== "version") {
    state.current = state.next;
    readWord(state, take(state));
  }
  if (isHalted(state)) return;
  if (needsCommand(state.implied)) return halt(state, missingCommand(state.implied));
  readHeldBack(state);
  giveUnknownWords(state);
}

function readWord(state: ParseState, word: string): void {
  if (word === "--") {
    readDoubleDash(state);
  } else if (state.optionsEnded || !(readOption(state, word) || readCommand(state, word))) {
    readPositional(state, word);
  }
}

function readDoubleDash(state: ParseState): void {
  const { implied } = state;
  if (implied.rest && !needsCommand(implied)) readRest(state, implied.rest.index);
  else if (state.optionsEnded) readPositional(state, "--");
  // A package manager forwards its own `--`, which ends nothing where only a command can follow.
  else state.optionsEnded = !awaitsCommand(state);
}

function readRest(state: ParseState, index: number): void {
  settleCommand(state);
  const words = [];
  while (state.next < state.words.length) words.push(take(state));
  state.matches[index] = listMatch(words);
}
