import { ceilLog2, scaleByPowerOfTwo } from "../float/_binary.ts";
import { productError } from "../float/_products.ts";
import { extentOf, spreadAround, totalOf, totalOfProducts } from "./_fold.ts";
import { headOf, type Sample, scaled, toDoubles } from "./_sample.ts";
import type { Total } from "./loops/_types.ts";
import type { NumberArray } from "./types.ts";

/** Scaled down by this power of two, no array's elements can add up to an overflow. */
const HEADROOM = 64;

/** Scaled down by this power of two each, neither can the products of two arrays' elements. */
const PRODUCT_HEADROOM = 540;

/** The mean of so many first elements is the guess at the mean of all. */
const HEAD_ELEMENTS = 64;

/** Below this, squares may have lost digits to underflow. */
const MIN_ACCURATE_VARIANCE = 1e-280;

/**
 * The binary sum of measurements, where `Exact.sum` is for money. It is compensated for rounding,
 * is not clamped, and is 0 for no elements.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.sum([1e16, 1, -1e16]), 1);
 * ```
 */
export function sum(a: NumberArray | readonly number[]): number {
  const total = valueOf(totalOf(a));
  // A running total can overflow on the way to a finite sum.
  return Number.isFinite(total) ? total : valueOf(totalOf(scaled(a, -HEADROOM))) * 2 ** HEADROOM;
}

/**
 * The average of the elements; NaN for none, or if one is NaN.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.mean([0.1, 0.1, 0.1]), 0.1);
 * ```
 */
export function mean(a: NumberArray | readonly number[]): number {
  const average = quotient(totalOf(a), a.length);
  if (Number.isFinite(average)) return average;
  const reduced = totalOf(scaled(a, -HEADROOM));
  if (!Number.isFinite(reduced.total)) return reduced.total;
  return quotient(reduced, a.length) * 2 ** HEADROOM;
}

/**
 * The variance of a sample, which divides by `n - 1`. It is NaN for fewer than two elements, or if
 * one is not finite.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.variance([1e9 + 1, 1e9 + 2, 1e9 + 3]), 1);
 * ```
 */
export function variance(a: NumberArray | readonly number[]): number {
  const [value, exponent] = scaledVariance(a);
  return exponent === 0 ? value : scaleByPowerOfTwo(value, 2 * exponent);
}

/**
 * The standard deviation of a sample: the square root of its `variance`.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.deviation([10, 12, 14]), 2);
 * ```
 */
export function deviation(a: NumberArray | readonly number[]): number {
  const [value, exponent] = scaledVariance(a);
  return exponent === 0 ? Math.sqrt(value) : scaleByPowerOfTwo(Math.sqrt(value), exponent);
}

/**
 * The binary sum of the products of each pair, where `Exact.dot` is for money. It is computed as if
 * with twice the digits, and the arrays may be of different types.
 *
 * @throws {RangeError} when the lengths differ.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.dot([1e9 + 1, 1e9], [1e9 - 1, -1e9]), -1);
 * ```
 */
export function dot(
  a: NumberArray | readonly number[],
  b: NumberArray | readonly number[],
): number {
  const total = valueOf(totalOfProducts(a, b));
  return Number.isFinite(total) ? total : extremeDot(toDoubles(a), toDoubles(b));
}

/**
 * The least and the greatest element; both NaN for no elements, or if one is NaN.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.extent(Int16Array.of(3, -7, 5)), [-7, 5]);
 * ```
 */
export function extent(a: NumberArray | readonly number[]): [min: number, max: number] {
  const { min, max } = extentOf(a);
  return [min, max];
}

function valueOf({ total, lost }: Total): number {
  return Number.isFinite(total) ? total + lost : total;
}

// Dividing the rounded total would round twice, and make the mean of equal values differ from them.
function quotient({ total, lost }: Total, count: number): number {
  const rough = (total + lost) / count;
  return rough + (total - rough * count - productError(rough, count) + lost) / count;
}

/** The variance of `a / 2 ** exponent`. The exponent is 0 unless squares leave the doubles' range. */
function scaledVariance(a: Sample): [variance: number, exponent: number] {
  const value = plainVariance(a);
  if (a.length < 2) return [NaN, 0];
  if (value >= MIN_ACCURATE_VARIANCE && value < Infinity) return [value, 0];
  const { min, max } = extentOf(a);
  const largest = Math.max(-min, max);
  if (!Number.isFinite(largest)) return [NaN, 0];
  if (min === max) return [0, 0];
  const exponent = ceilLog2(largest);
  return [plainVariance(scaled(a, -exponent)), exponent];
}

/** One pass is enough if the first elements have nearly the mean of all, as they mostly do. */
function plainVariance(a: Sample): number {
  const head = headOf(a, HEAD_ELEMENTS);
  const guess = quotient(totalOf(head), head.length);
  let around = squaresAround(a, guess);
  // Taking away a large excess would cancel digits.
  if (around.excess > around.squares / 4) around = squaresAround(a, guess + around.drift);
  return (around.squares - around.excess) / (a.length - 1);
}

/** The mean lies `drift` from `centre`, and that makes the total of squares too large by `excess`. */
function squaresAround(
  a: Sample,
  centre: number,
): { squares: number; drift: number; excess: number } {
  const spread = spreadAround(a, centre);
  const differences = valueOf(spread.differences);
  const drift = differences / a.length;
  return { squares: valueOf(spread.squares), drift, excess: differences * drift };
}

/** The dot product where an element is not finite, or something overflowed. Changes both arrays. */
function extremeDot(a: Float64Array, b: Float64Array): number {
  let notFinite = 0;
  for (let i = 0; i < a.length; i++) {
    if (!Number.isFinite(a[i]) || !Number.isFinite(b[i])) notFinite += a[i] * b[i];
    // A huge factor cannot be split into halves. Passing some of its size on keeps the product.
    const [larger, smaller] = Math.abs(a[i]) > Math.abs(b[i]) ? [a, b] : [b, a];
    if (Math.abs(larger[i]) > 2 ** PRODUCT_HEADROOM && Math.abs(smaller[i]) < 2 ** HEADROOM) {
      larger[i] /= 2 ** HEADROOM;
      smaller[i] *= 2 ** HEADROOM;
    }
  }
  if (notFinite !== 0) return notFinite;
  const total = valueOf(totalOfProducts(a, b));
  if (Number.isFinite(total)) return total;
  const reduced = totalOfProducts(scaled(a, -PRODUCT_HEADROOM), scaled(b, -PRODUCT_HEADROOM));
  return scaleByPowerOfTwo(valueOf(reduced), 2 * PRODUCT_HEADROOM);
}
