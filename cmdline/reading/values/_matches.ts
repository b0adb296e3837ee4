// What each slot has been given so far.
import type { Slot } from "../../definition/_slot.ts";
import { readItems, readValue, validated } from "./_values.ts";

/** The ranks of the layers beneath the line, whose uses count up from 1. */
export const FROM_VARIABLE = -1;
export const FROM_CONFIG = -2;
export const FROM_IMPLIES = -3;

/** What one slot has been given. */
export interface Match {
  value: unknown;
  /** Whether any of its uses had a value, as opposed to standing alone. */
  hadValue: boolean;
  /** Of two matches, the one with the higher rank has the last word. */
  rank: number;
  /** How messages name its first use: a trigger as typed, or a label and the layer it came from. */
  readonly source: string;
  /** Whether an error has been reported for it, so that it has no value and yet is not missing. */
  readonly isRefused: boolean;
}

/** By the index of the slot. */
export type Matches = (Match | undefined)[];

export function matchOf(value: unknown, source: string, rank: number, isRefused = false): Match {
  return { value, hadValue: false, rank, source, isRefused };
}

export function emptyMatch(slot: Slot, source: string): Match {
  return matchOf(slot.isArray ? [] : undefined, source, 1);
}

export function refusedMatch(slot: Slot, source: string): Match {
  return matchOf(slot.isArray ? [] : undefined, source, 1, true);
}

/** The match of words that are collected as they were typed. */
export function listMatch(words: string[]): Match {
  return matchOf(words, "", 1);
}

/** Adds a use with a value. */
export function addText(match: Match, slot: Slot, text: string, source: string): void {
  if (!slot.separator) return store(match, slot, readValue(slot, text, source));
  const list = listIn(match);
  for (const item of readItems(slot, text, source)) list.push(item);
}

/** Adds a use without a value. `isOn` is false for the `--no-` form. */
export function addAlone(match: Match, slot: Slot, isOn: boolean, source: string): void {
  const { preset } = slot;
  if (slot.isCount) match.value = (match.value as number | undefined ?? 0) + 1;
  else if (isOn && preset !== undefined) addText(match, slot, preset, source);
  else if (slot.isToggle) {
    store(match, slot, validated(slot, isOn, isOn ? "true" : "false", source));
  } else if (!isOn) Object.assign(match, { value: false, hadValue: false });
  else if (slot.takes === "any") listIn(match);
  else store(match, slot, true);
}

/** The value of a slot whose only use is without a value. */
export function valueAlone(slot: Slot, isOn: boolean, source: string): unknown {
  const match = emptyMatch(slot, source);
  addAlone(match, slot, isOn, source);
  return match.value;
}

/** Besides `false`, a count of 0 and an empty list are how a variable or a file says "not used". */
export function countsAsGiven(slot: Slot, match: Match | undefined): boolean {
  if (!match || match.isRefused || match.value === false) return false;
  if (slot.isCount) return match.value !== 0;
  return !isEmptyList(slot, match) || (slot.takes === "any" && match.rank !== FROM_CONFIG);
}

export function isEmptyList(slot: Slot, { value }: Match): boolean {
  return slot.isArray && Array.isArray(value) && value.length === 0;
}

function store(match: Match, slot: Slot, value: unknown): void {
  if (slot.isArray) listIn(match).push(value);
  else match.value = value;
}

/** A list that was negated starts again. */
function listIn(match: Match): unknown[] {
  return (match.value ||= []) as unknown[];
}
