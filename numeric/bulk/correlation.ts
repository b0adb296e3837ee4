import { ceilLog2 } from "../float/_binary.ts";
import { sumError } from "../float/_products.ts";
import { checkSameLength } from "./_elements.ts";
import { extentOf, PIECE } from "./_fold.ts";
import { doublesOf, type Sample, scaled } from "./_sample.ts";
import { mean } from "./statistics.ts";
import type { NumberArray } from "./types.ts";

/** Totals of squares between these have lost no digits to underflow, and neither does their product. */
const MIN_SQUARES = 1e-140;
const MAX_SQUARES = 1e140;

/** The totals of `x`, `y` and their products, where those are the distances from two centres. */
interface Moments {
  x: number;
  y: number;
  xx: number;
  yy: number;
  xy: number;
}

/**
 * Pearson's correlation of the pairs of elements, from -1 to 1. It is NaN if either array is
 * constant, has fewer than two elements, or has one that is not finite. The arrays may be of
 * different types.
 *
 * @throws {RangeError} when the lengths differ.
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.correlation([1e9 + 1, 1e9 + 2, 1e9 + 3], [10, 30, 20]), 0.5);
 * ```
 */
export function correlation(
  a: NumberArray | readonly number[],
  b: NumberArray | readonly number[],
): number {
  const plain = plainCorrelation(a, b);
  if (!Number.isNaN(plain)) return plain;
  // The squares may have left the doubles' range, and a change of scale changes no correlation.
  const [aExponent, bExponent] = [unitExponentOf(a), unitExponentOf(b)];
  if (Number.isNaN(aExponent + bExponent)) return NaN;
  return plainCorrelation(scaled(a, -aExponent), scaled(b, -bExponent));
}

/** NaN if the squares are too small or too large. */
function plainCorrelation(a: Sample, b: Sample): number {
  const [aCentre, bCentre] = [mean(a), mean(b)];
  checkSameLength(b.length, a.length);
  const totals = { x: 0, y: 0, xx: 0, yy: 0, xy: 0 };
  const lost = { ...totals };
  for (let start = 0; start < a.length; start += PIECE) {
    const end = start + PIECE;
    addMoments(totals, lost, doublesOf(a, start, end), aCentre, doublesOf(b, start, end), bCentre);
  }
  // The centres are rounded, and the totals of the distances say by how much.
  const xx = totals.xx + lost.xx - totals.x * totals.x / a.length;
  const yy = totals.yy + lost.yy - totals.y * totals.y / a.length;
  const xy = totals.xy + lost.xy - totals.x * totals.y / a.length;
  if (!(Math.min(xx, yy) >= MIN_SQUARES && Math.max(xx, yy) <= MAX_SQUARES)) return NaN;
  return Math.min(1, Math.max(-1, xy / Math.sqrt(xx * yy)));
}

/** Adds a piece to `totals`, and what rounding takes from the totals of products to `lost`. */
function addMoments(
  totals: Moments,
  lost: Moments,
  a: Float64Array,
  aCentre: number,
  b: Float64Array,
  bCentre: number,
): void {
  // Engines keep local variables in registers, once a plus has shown them to be numbers.
  let xTotal = 0, xx = +totals.xx, xxLost = 0;
  let yTotal = 0, yy = +totals.yy, yyLost = 0;
  let xy = +totals.xy, xyLost = 0;
  for (let i = 0; i < a.length; i++) {
    const x = a[i] - aCentre;
    const y = b[i] - bCentre;
    xxLost += sumError(xx, x * x);
    yyLost += sumError(yy, y * y);
    xyLost += sumError(xy, x * y);
    xTotal += x;
    yTotal += y;
    xx += x * x;
    yy += y * y;
    xy += x * y;
  }
  Object.assign(totals, { x: totals.x + xTotal, y: totals.y + yTotal, xx, yy, xy });
  lost.xx += xxLost;
  lost.yy += yyLost;
  lost.xy += xyLost;
}

/** The least power of two that no element's size passes; NaN unless they are finite and vary. */
function unitExponentOf(a: Sample): number {
  const { min, max } = extentOf(a);
  const largest = Math.max(-min, max);
  return min < max && largest < Infinity ? ceilLog2(largest) : NaN;
}
