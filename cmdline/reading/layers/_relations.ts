import type { Scope } from "../../definition/_scope.ts";
import type { Placed, Slot } from "../../definition/_slot.ts";
import { type ParseState, report } from "../_state.ts";
import { asUsageError, UsageError } from "../_usage_error.ts";
import { countsAsGiven, type Match, matchOf, valueAlone } from "../values/_matches.ts";
import { waysToGive } from "../values/_messages.ts";

/** Turns `--color` off where another option is `--no-color`, and has the last word. */
export function applyOpposites(state: ParseState): void {
  const { matches, implied: scope } = state;
  for (const [option, negation] of scope.opposites) {
    const on = matches[option.index];
    const off = matches[negation.index];
    if (off?.value !== true) continue;
    // Two that are said to conflict are left as they are, to be refused.
    if (on && (on.rank >= off.rank || areInConflict(scope, option, negation))) continue;
    try {
      const value = valueAlone(option.slot, false, off.source);
      matches[option.index] = matchOf(value, off.source, off.rank);
    } catch (thrown) {
      report(state, asUsageError(thrown));
    }
  }
}

/** Refuses options that conflict, and an option without one that it requires. */
export function checkRelations(state: ParseState): void {
  const { matches, implied: { related } } = state;
  const counts = ({ slot, index }: Placed) => countsAsGiven(slot, matches[index]);
  const describe = ({ slot, index }: Placed) => withOrigin(slot, matches[index]);
  const refused = new Set<Slot>();

  for (const { option, conflicts, requires } of related) {
    if (!counts(option)) continue;
    // Two options may each name the other, and are one fault.
    const rival = conflicts.find((other) => counts(other) && !refused.has(other.slot));
    if (rival) {
      refused.add(option.slot);
      const message = `Cannot use ${describe(option)} with ${describe(rival)}`;
      report(state, new UsageError("conflicting-options", message));
    }
    for (const other of requires) {
      if (counts(other) || matches[other.index]?.isRefused) continue;
      const message = `Cannot use ${describe(option)} without ${describe(other)}`;
      report(state, new UsageError("missing-required", message));
    }
  }
}

function areInConflict({ related }: Scope, a: Placed, b: Placed): boolean {
  const names = (one: Placed, other: Placed) =>
    related.some(({ option, conflicts }) =>
      option.index === one.index && conflicts.some(({ index }) => index === other.index)
    );
  return names(a, b) || names(b, a);
}

function withOrigin(slot: Slot, match: Match | undefined): string {
  if (!match) return waysToGive(slot);
  const named = match.rank > 0 ? `${slot.label} (from the command line)` : match.source;
  return countsAsGiven(slot, match) ? named : `${named}, which is turned off`;
}
