// The values that other options imply.
import { levelOf, type Scope } from "../../definition/_scope.ts";
import { type Placed, unvalidated } from "../../definition/_slot.ts";
import type { Trigger } from "../../definition/_triggers.ts";
import { type ParseState, report, startState } from "../_state.ts";
import { UsageError } from "../_usage_error.ts";
import { countsAsGiven, FROM_IMPLIES, matchOf, refusedMatch } from "../values/_matches.ts";
import { take } from "../words/_cursor.ts";
import { readOption } from "../words/_options.ts";
import { refuseArgument } from "../words/_positionals.ts";
import { applyOpposites } from "./_relations.ts";
import { settleUses } from "./_settle.ts";

/** Gives the slots that have nothing yet what the given options imply, and what those imply in turn. */
export function giveImplied(state: ParseState): void {
  const { matches, implied: scope } = state;
  const rankOf = ({ index }: Placed) => matches[index]!.rank;
  const waiting = new Set(scope.implying);
  for (let turn = 0; !state.hasFailed; turn++) {
    const given = [...waiting].filter(({ slot, index }) => countsAsGiven(slot, matches[index]));
    if (given.length === 0) return;
    // The option with the last word goes first, since a slot keeps the first value that it gets.
    const option = given.reduce((best, each) => rankOf(each) >= rankOf(best) ? each : best);
    waiting.delete(option);
    giveImpliedBy(state, option, FROM_IMPLIES - turn);
    applyOpposites(state);
  }
}

function giveImpliedBy(state: ParseState, option: Placed, rank: number): void {
  const { matches, implied: scope } = state;
  const origin = `(implied by ${option.slot.label})`;
  const words = readImpliedWords(scope, option.index, (index) => !matches[index]);
  for (const { code, message } of words.errors) {
    report(state, new UsageError(code, `${message} ${origin}`));
  }
  settleUses(state, words.matches);
  for (const { slot, index } of scope.active) {
    const match = words.matches[index];
    if (!match || matches[index]) continue;
    const source = `${slot.label} ${origin}`;
    matches[index] = match.isRefused
      ? refusedMatch(slot, source)
      : matchOf(match.value, source, rank);
  }
}

/**
 * Reads the `implies` of the option at `index`, as a line of options at the level that defines it.
 * A slot's validator runs only if its value `isUsed`.
 */
export function readImpliedWords(
  scope: Scope,
  index: number,
  isUsed: (index: number) => boolean,
): ParseState {
  const level = levelOf(scope, index);
  const triggers = new Map<string, Trigger>();
  for (const [word, trigger] of level.triggers) {
    const slot = isUsed(trigger.index) ? trigger.slot : unvalidated(trigger.slot);
    triggers.set(word, { ...trigger, slot });
  }
  const onlyOptions = { ...level, triggers, unknown: undefined, defaultCommand: undefined };
  const state = startState(onlyOptions, scope.slots[index].definition.implies!);
  while (state.next < state.words.length) {
    state.current = state.next;
    const word = take(state);
    if (!readOption(state, word)) refuseArgument(state, word);
  }
  return state;
}
