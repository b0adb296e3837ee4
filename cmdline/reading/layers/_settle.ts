// What can be known of a slot's uses only once all the words are read.
import type { Slot } from "../../definition/_slot.ts";
import { type ParseState, report } from "../_state.ts";
import { asUsageError } from "../_usage_error.ts";
import { type Match, type Matches, refusedMatch } from "../values/_matches.ts";
import { isPossibleValue, validated } from "../values/_values.ts";

/** Validates each count, and hands what a replaced option was given to the one in its place. */
export function settleUses(state: ParseState, matches: Matches): void {
  const { validatedCounts, replaced } = state.implied;
  if (validatedCounts.length > 0) validateCounts(state, matches);
  if (replaced.size > 0) handOver(state, matches);
}

function validateCounts(state: ParseState, matches: Matches): void {
  for (const { slot, index } of state.implied.validatedCounts) {
    const match = matches[index];
    if (match) matches[index] = revalidated(state, slot, match, slot.label);
  }
}

function handOver(state: ParseState, matches: Matches): void {
  const { slots, replaced } = state.implied;
  for (const [from, { slot, index }] of replaced) {
    const match = matches[from];
    if (!match || matches[index] || !couldGive(slot, slots[from], match)) continue;
    const isChecked = slot.validate === slots[from].validate;
    const checker = { ...slot, secret: slot.secret || slots[from].secret };
    matches[index] = isChecked ? match : revalidated(state, checker, match, match.source);
  }
}

/** Whether a slot could have given what another one has, with the same meaning. */
function couldGive(slot: Slot, other: Slot, { value, isRefused }: Match): boolean {
  if (isRefused || isStandIn(slot, value)) return true;
  if (slot.isArray !== other.isArray || slot.parse !== other.parse) return false;
  if (typeof value === "boolean" && !slot.parse) return isPossibleValue(slot, value);
  if (slot.isCount !== other.isCount || String(slot.types) !== String(other.types)) return false;
  if (slot.parse || (slot.map && slot.map === other.map)) return true;
  return (slot.isArray ? value as unknown[] : [value]).every((item) => isPossibleValue(slot, item));
}

/** Whether this is the `true` or `false` that stands for an option's use without its value. */
function isStandIn(slot: Slot, value: unknown): boolean {
  if (slot.isToggle) return false;
  if (value === false) return slot.isNegatable;
  const givesTrue = slot.takes === "optional" && slot.preset === undefined;
  return value === true && givesTrue && !slot.isArray;
}

function revalidated(state: ParseState, slot: Slot, match: Match, source: string): Match {
  if (!slot.validate || match.isRefused || isStandIn(slot, match.value)) return match;
  const check = (item: unknown) =>
    validated(slot, item, slot.isCount ? String(item) : item, source);
  try {
    const value = slot.isArray ? (match.value as unknown[]).map(check) : check(match.value);
    return { ...match, value };
  } catch (thrown) {
    report(state, asUsageError(thrown));
    return refusedMatch(slot, source);
  }
}
