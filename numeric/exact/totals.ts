import { refuse } from "../../internal/_message.ts";
import { type BigDecimal, bigDecimalOf, bigInteger, plus, times } from "../decimal/_big_decimal.ts";
import { FOUR_PLACES, SHORT_BOUND, shortUnits } from "../decimal/_scale.ts";
import { longResult } from "./_long.ts";
import { asOperandList, checkOperand, checkProductLength, digitsAddedBy } from "./_operands.ts";
import { shortProduct, shortResult, shortSum } from "./_short.ts";
import type { Options } from "./options.ts";

/** A running sum, kept in three parts so that each term is added in the fastest way that is exact. */
interface Total {
  /** Units at `FOUR_PLACES`. */
  everyday: number;
  short: number;
  long: BigDecimal | null;
}

/**
 * The exact sum of any iterable. Throws `RangeError` if no number prints as the final result.
 *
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
  const terms = asOperandList(values);
  const total: Total = { everyday: 0, short: 0, long: null };
  for (let i = 0; i < terms.length; i++) {
    checkOperand(terms[i]);
    addTerm(total, terms[i]);
  }
  return resultOf(total, options);
}

/**
 * The exact sum of the pairs' products, such as quantities and prices. Throws `RangeError` for
 * lists of different lengths, and if no number prints as the final result.
 *
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.dot([3, 2], [1.1, 19.99]), 43.28);
 * ```
 */
export function dot(a: Iterable<number>, b: Iterable<number>, options?: Options): number {
  const left = asOperandList(a);
  const right = asOperandList(b);
  if (left.length !== right.length) {
    refuse("pair with a list of length", right.length, `the length ${left.length}`);
  }
  const total: Total = { everyday: 0, short: 0, long: null };
  for (let i = 0; i < left.length; i++) {
    checkOperand(left[i]);
    checkOperand(right[i]);
    const term = shortProduct(left[i], right[i]);
    if (Number.isNaN(term)) addLong(total, times(bigDecimalOf(left[i]), bigDecimalOf(right[i])));
    else addTerm(total, term);
  }
  return resultOf(total, options);
}

/**
 * The exact product of any iterable. Throws `RangeError` if no number prints as the final result,
 * or if it has over 300,000 digits before rounding.
 *
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.product([3, 19.99, 0.85, 1.19], { digits: 2 }), 60.66);
 * ```
 */
export function product(values: Iterable<number>, options?: Options): number {
  const factors = asOperandList(values);
  let exact = 1;
  for (const factor of factors) {
    checkOperand(factor);
    exact = shortProduct(exact, factor);
  }
  const result = shortResult(exact, options);
  if (!Number.isNaN(result)) return result;
  if (factors.includes(0)) return 0;

  const decimals = factors.map(bigDecimalOf);
  checkProductLength(decimals.reduce((digits, factor) => digits + digitsAddedBy(factor), 0));
  return longResult(productByHalves(decimals), 1n, options);
}

// Multiplying one by one would take quadratic time, as the product grows.
function productByHalves(factors: readonly BigDecimal[]): BigDecimal {
  if (factors.length <= 1) return factors[0] ?? bigInteger(1);
  const half = Math.floor(factors.length / 2);
  return times(productByHalves(factors.slice(0, half)), productByHalves(factors.slice(half)));
}

function addTerm(total: Total, term: number): void {
  const everyday = total.everyday + shortUnits(term, FOUR_PLACES);
  if (Math.abs(everyday) < SHORT_BOUND) total.everyday = everyday;
  else addShort(total, term);
}

function addShort(total: Total, term: number): void {
  const short = shortSum(total.short, term);
  if (Number.isNaN(short)) {
    addLong(total, bigDecimalOf(total.short));
    total.short = term;
  } else total.short = short;
}

function addLong(total: Total, term: BigDecimal): void {
  total.long = total.long ? plus(total.long, term) : term;
}

function resultOf(total: Total, options?: Options): number {
  addShort(total, total.everyday / FOUR_PLACES);
  const result = total.long ? NaN : shortResult(total.short, options);
  if (!Number.isNaN(result)) return result;
  addLong(total, bigDecimalOf(total.short));
  return longResult(total.long!, 1n, options);
}
