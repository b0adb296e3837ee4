import { refuse } from "../../internal/_message.ts";
import { interpolate } from "../float/_lerp.ts";
import { extentOf } from "./_fold.ts";
import { elementsAt } from "./_select.ts";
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
  const { min } = extentOf(a);
  if (!(typeof p === "number" && p >= 0 && p <= 1)) {
    refuse("take the quantile", p, "a number from 0 to 1");
  }
  if (Number.isNaN(min)) return NaN;
  const position = positionOf(p, a.length - 1);
  const rank = Math.floor(position);
  // Either zero may be found at a rank, and adding 0 makes them one.
  if (position === rank) return elementsAt(a, [rank])[0] + 0;
  const [below, above] = elementsAt(a, [rank, rank + 1]);
  const isFinite = Number.isFinite(below) && Number.isFinite(above);
  return (isFinite ? interpolate(below, above, position - rank) : below + above) + 0;
}

/** A `p` that names a rank gets that rank, although `0.07 * 100` is a little over 7. */
function positionOf(p: number, lastRank: number): number {
  const nearest = Math.round(p * lastRank);
  return nearest / lastRank === p ? nearest : p * lastRank;
}
