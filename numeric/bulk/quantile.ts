import { refuse } from "../../internal/_message.ts";
import { interpolate } from "../float/_lerp.ts";
import { extentOf } from "./_fold.ts";
import { typeOfSample } from "./_sample.ts";
import { elementsAt } from "./_select.ts";
import { sortedAt } from "./_select_many.ts";
import type { NumberArray } from "./types.ts";

/**
 * The value below which the share `p` of the elements lies, interpolated between the two nearest
 * ranks: 0.5 gives the median. It is NaN for no elements, or if one is NaN. It takes linear time,
 * and leaves `a` as it is. For several, `Bulk.quantiles` is faster.
 *
 * @throws {RangeError} when `p` is not from 0 to 1.
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.quantile([40, 10, 30, 20], 0.5), 25);
 * ```
 */
export function quantile(a: NumberArray | readonly number[], p: number): number {
  const { min } = extentOf(a);
  const position = positionOf(asShare(p), a.length - 1);
  return Number.isNaN(min) ? NaN : valueAt(position, elementsAt(a, ranksAround(position)));
}

/**
 * What `Bulk.quantile` gives for each of `ps`, in their order, at less than the cost of a call for
 * each. It works on a copy of `a` as doubles.
 *
 * @throws {RangeError} when one of `ps` is not from 0 to 1.
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.quantiles([40, 10, 30, 20], [0.5, 0.25, 1]), [25, 17.5, 40]);
 * ```
 */
export function quantiles(
  a: NumberArray | readonly number[],
  ps: NumberArray | readonly number[],
): number[] {
  typeOfSample(ps, "a list of numbers from 0 to 1");
  if (ps.length === 1) return [quantile(a, ps[0])];
  const { min } = extentOf(a);
  const positions = [...ps].map((p) => positionOf(asShare(p), a.length - 1));
  if (Number.isNaN(min)) return positions.map(() => NaN);
  const sorted = sortedAt(a, positions.flatMap(ranksAround));
  return positions.map((position) =>
    valueAt(position, ranksAround(position).map((rank) => sorted[rank]))
  );
}

function asShare(p: number): number {
  return typeof p === "number" && p >= 0 && p <= 1
    ? p
    : refuse("take the quantile", p, "a number from 0 to 1");
}

/** A `p` that names a rank gets that rank, although `0.07 * 100` is a little over 7. */
function positionOf(p: number, lastRank: number): number {
  const nearest = Math.round(p * lastRank);
  return nearest / lastRank === p ? nearest : p * lastRank;
}

function ranksAround(position: number): number[] {
  const rank = Math.floor(position);
  return rank === position ? [rank] : [rank, rank + 1];
}

/** Interpolates between the elements of the ranks around a position. */
function valueAt(position: number, [below, above]: number[]): number {
  // Either zero may be found at a rank, and adding 0 makes them one.
  if (Number.isInteger(position)) return below + 0;
  const isFinite = Number.isFinite(below) && Number.isFinite(above);
  return (isFinite ? interpolate(below, above, position % 1) : below + above) + 0;
}
