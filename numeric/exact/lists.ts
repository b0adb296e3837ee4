import { refuse } from "../../internal/_message.ts";
import { estimateOfDot, estimateOfQuotient } from "./_estimate.ts";
import { asOperands } from "./_operands.ts";
import { exactQuotient } from "./_quotient.ts";
import { roundingOf } from "./_rounding.ts";
import { exactDot, exactSum } from "./_total.ts";
import type { Options } from "./options.ts";

/**
 * The sum of any iterable, exactly in decimal, where `Bulk.sum` is binary. Only the final result
 * has to fit a number.
 *
 * @throws {RangeError} for NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.sum([19.99, 5.01, 0.1]), 25.1);
 * assertEquals(Exact.sum([1e30, 0.1, -1e30]), 0.1);
 * ```
 */
export function sum(values: Iterable<number>, options?: Options): number {
  return exactSum(asOperands(values), roundingOf(options));
}

/**
 * The sum of the pairs' products, such as quantities and prices, exactly in decimal, where
 * `Bulk.dot` is binary. When the result is rounded, a factor such as `5 / 30` is that fraction.
 *
 * @throws {RangeError} for lists of different lengths, NaN or an infinity, and if no number prints
 * as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.dot([3, 2], [1.1, 19.99]), 43.28);
 * ```
 */
export function dot(a: Iterable<number>, b: Iterable<number>, options?: Options): number {
  const left = asOperands(a);
  const right = asOperands(b);
  if (left.length !== right.length) {
    refuse("pair with a list of length", right.length, `the length ${left.length}`);
  }
  const rounding = roundingOf(options);
  const estimate = rounding ? estimateOfDot(left, right, rounding) : NaN;
  return Number.isNaN(estimate) ? +exactDot(left, right, rounding) : estimate;
}

/**
 * The product of any iterable, exactly in decimal. Only the final result has to fit a number. When
 * it is rounded, a factor such as `5 / 30` is that fraction.
 *
 * @throws {RangeError} for NaN or an infinity, if no number prints as the result, and if it takes
 * over 300,000 digits to compute.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.product([3, 19.99, 0.85, 1.19], { digits: 2 }), 60.66);
 * ```
 */
export function product(values: Iterable<number>, options?: Options): number {
  return quotient(values, [], options);
}

/**
 * One product over another, such as `price * days / daysInMonth`, computed exactly and rounded
 * once. Only the result has to fit a number. When it is rounded, an operand such as `5 / 30` is
 * that fraction.
 *
 * @throws {RangeError} for a divisor of 0, NaN or an infinity, if no number prints as the result,
 * and if it takes over 300,000 digits to compute.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.quotient([9.99, 5], [30], { digits: 2 }), 1.67);
 * assertEquals(Exact.quotient([1000, 0.0255], [12], { digits: 2 }), 2.13);
 * ```
 */
export function quotient(
  factors: Iterable<number>,
  divisors: Iterable<number>,
  options?: Options,
): number {
  const above = asOperands(factors);
  const below = asOperands(divisors);
  const rounding = roundingOf(options);
  const estimate = rounding ? estimateOfQuotient(above, below, rounding) : NaN;
  return Number.isNaN(estimate) ? +exactQuotient(above, below, rounding) : estimate;
}
