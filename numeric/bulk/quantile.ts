import { refuse } from "../../internal/_message.ts";
import { interpolate } from "../_lerp.ts";
import { toDoubles } from "./_sample.ts";
import type { NumberArray } from "./types.ts";

/**
 * The value below which the share `p` of the elements lies, interpolated between the two nearest
 * ranks: 0.5 gives the median. It is NaN for no elements, or if one is NaN. It takes linear time,
 * and leaves `a` as it is.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.quantile([40, 10, 30, 20], 0.5), 25);
 * ```
 */
export function quantile(a: NumberArray | readonly number[], p: number): number {
  const values = toDoubles(a);
  if (!(typeof p === "number" && p >= 0 && p <= 1)) {
    refuse("take the quantile", p, "a number from 0 to 1");
  }
  if (values.length === 0 || hasNaN(values)) return NaN;
  const position = p * (values.length - 1);
  const rank = Math.floor(position);
  select(values, rank);
  const below = values[rank];
  // Either zero may have come to this rank, and adding 0 makes them one.
  if (position === rank) return below + 0;
  const above = leastFrom(values, rank + 1);
  const isFinite = Number.isFinite(below) && Number.isFinite(above);
  return (isFinite ? interpolate(below, above, position - rank) : below + above) + 0;
}

function hasNaN(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return true;
  return false;
}

function leastFrom(values: Float64Array, start: number): number {
  let least = Infinity;
  for (let i = start; i < values.length; i++) if (values[i] < least) least = values[i];
  return least;
}

/** Moves the value of this rank to its place, with none greater before it and none less after. */
function select(values: Float64Array, rank: number): void {
  let start = 0;
  let end = values.length;
  while (end - start > 1) {
    const pivot = pivotFor(values, start, end);
    const lessEnd = moveLessToFront(values, start, end, pivot);
    if (rank < lessEnd) end = lessEnd;
    else if (lessEnd > start) start = lessEnd;
    else {
      // The pivot is the least value left, so all of its equals can go at once.
      start = moveEqualToFront(values, start, end, pivot);
      if (rank < start) return;
    }
  }
}

/**
 * The median of three values drawn at random, so that no order of the input is slow. The draws
 * decide only how long it takes.
 */
function pivotFor(values: Float64Array, start: number, end: number): number {
  const draw = () => values[start + Math.floor(Math.random() * (end - start))];
  const [x, y, z] = [draw(), draw(), draw()];
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

// Swapping every value leaves no branch for the processor to guess wrong.
function moveLessToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let front = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += Number(value < pivot);
  }
  return front;
}

function moveEqualToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let front = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[front];
    values[front] = value;
    front += Number(value === pivot);
  }
  return front;
}
