// A range is the items of a progression that come before an end.
import { refuse } from "../../../internal/_message.ts";
import { asIntegerIn } from "../../checks/_arguments.ts";
import { areDecimal } from "../../decimal/_scale.ts";
import { stepOf } from "../../decimal/_step.ts";
import { firstItems, itemAt, type Progression, progressionOf } from "./_progression.ts";

/** Finite numbers, with a step that leads from `start` toward another `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  readonly inclusive: boolean;
}

const MAX_ITEMS = 33_554_432;

// Within this many steps of 0, a step is over forty times the gap between two doubles.
const MAX_DISTINCT_STEPS = 1e14;

/** Throws unless a list may have this length. */
export function checkLength(length: number): void {
  asIntegerIn("make a list of length", length, 0, MAX_ITEMS);
}

export function itemsOfRange(range: Range): number[] {
  const { start, end, step, inclusive } = range;
  if (!(isInt32(start) && isInt32(end) && isInt32(step))) return itemsOfAnyRange(range);
  const steps = (end - start) / step;
  return integers(start, step, inclusive ? Math.floor(steps) + 1 : Math.ceil(steps));
}

/** `count` integers, in a loop of their own so that the engine keeps such lists as integers. */
export function integers(first: number, stride: number, count: number): number[] {
  checkLength(count);
  const items = new Array<number>(count);
  for (let i = 0, item = first; i < items.length; i++, item += stride) items[i] = item;
  return items;
}

function isInt32(value: number): boolean {
  return (value | 0) === value;
}

function itemsOfAnyRange(range: Range): number[] {
  const progression = progressionOf(range.start, range.step);
  const count = countItems(range, progression);
  checkLength(count);
  const items = firstItems(progression, count);
  items[0] = range.start;
  checkDistinct(items, range);
  return items;
}

function checkDistinct(items: readonly number[], { start, end, step }: Range): void {
  if (Math.max(Math.abs(start), Math.abs(end)) / Math.abs(step) < MAX_DISTINCT_STEPS) return;
  const repeated = items.find((item, i) => item === items[i + 1]);
  if (repeated === undefined) return;
  refuse("count by", step, `a step that is large enough to change ${repeated}`);
}

function countItems(range: Range, progression: Progression): number {
  const { start, end, step, inclusive } = range;
  // Halving keeps the distance between the ends from overflowing.
  const steps = (end / 2 - start / 2) / step * 2;
  if (steps > MAX_ITEMS + 1) return Math.ceil(steps);

  let count = Math.max(1, Math.round(steps));
  if (isEndComputedInBinary(range, count)) return inclusive ? count + 1 : count;
  const isBeforeEnd = (item: number) => step > 0 ? item < end : item > end;
  while (count > 1 && !isBeforeEnd(itemAt(progression, count - 1))) count--;
  while (isBeforeEnd(itemAt(progression, count))) count++;
  return inclusive && itemAt(progression, count) === end ? count + 1 : count;
}

/** An end such as `3 * 0.1`, which is 0.30000000000000004, means that many steps of 0.1. */
function isEndComputedInBinary({ start, end, step }: Range, steps: number): boolean {
  const isFirstToLand = start + steps * step === end && start + (steps - 1) * step !== end;
  return isFirstToLand && !areDecimal(start, end, step) && !stepOf(Math.abs(step)).isFraction;
}
