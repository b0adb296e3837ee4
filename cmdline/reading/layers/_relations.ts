import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import type { Placed } from "../../definition/_triggers.ts";
import { stop } from "../_stop.ts";
import type { Given, Givens } from "../values/_givens.ts";

/** Refuses options that conflict, and an option without one that it requires. */
export function checkRelations({ related, triggers }: Scope, givens: Givens): void {
  const counts = ({ slot, index }: Placed) => countsAsGiven(slot, givens[index]);
  const describe = ({ slot, index }: Placed) => withOrigin(slot, givens[index]);

  for (const option of related.filter(counts)) {
    const { conflicts = [], requires = [] } = option.slot.definition;
    const rival = conflicts.map((word) => triggers.get(word)!).find(counts);
    if (rival) {
      stop("conflicting-options", `Cannot use ${describe(option)} with ${describe(rival)}`);
    }
    const missing = requires.map((word) => triggers.get(word)!).find((other) => !counts(other));
    if (missing) {
      stop("missing-required", `Cannot use ${describe(option)} without ${describe(missing)}`);
    }
  }
}

/** Besides `false`, a count of 0 and an empty list are how a variable or a file says "not used". */
function countsAsGiven(slot: Slot, given: Given | undefined): boolean {
  if (!given || given.value === false) return false;
  if (slot.isCount) return given.value !== 0;
  return !slot.isArray || (given.value as unknown[]).length > 0;
}

function withOrigin(slot: Slot, given: Given | undefined): string {
  if (!given) return slot.env ? `${slot.label} (or set ${slot.env})` : slot.label;
  const named = given.isFromLine ? `${slot.label} (from the command line)` : given.source;
  return countsAsGiven(slot, given) ? named : `${named}, which is turned off`;
}
