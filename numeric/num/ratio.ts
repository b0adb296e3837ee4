/**
 * Exact fractions.
 * @module
 */
import { asText, refuse, refuseKind } from "../../internal/_message.ts";
import { bitLength, scaleByPowerOfTwo } from "../_binary.ts";
import { decimalOf, decimalOfText, fractionOf } from "../decimal/_digits.ts";
import { scanDecimal } from "../decimal/_scan.ts";
import * as Big from "./big_int.ts";
import type { Passed, Ratio } from "./_value_types.ts";

// Reducing a fraction takes time quadratic in its digits.
const MAX_PARSED_DIGITS = 10_000;

/**
 * The ratio of two integers, in lowest terms.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.from(6, -8), { numerator: -3n, denominator: 4n });
 * ```
 */
export function from(numerator: number | bigint, denominator: number | bigint = 1n): Ratio {
  return reduced(asInteger(numerator), asInteger(denominator));
}

/**
 * The ratio that a number stands for in decimal, or the closest one within `maxDenominator`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.fromDecimal(0.75), Num.Ratio.from(3, 4));
 * assertEquals(Num.Ratio.fromDecimal(Math.PI, 1000), Num.Ratio.from(355, 113));
 * ```
 */
export function fromDecimal(value: number, maxDenominator?: number | bigint): Ratio {
  if (!Number.isFinite(value)) refuse("make a ratio of", value, "a finite number");
  const exact = reduced(...fractionOf(decimalOf(value)));
  if (maxDenominator === undefined) return exact;
  const limit = asInteger(maxDenominator);
  if (limit < 1n) refuse("limit a denominator to", limit, "an integer from 1 up", "bigint");
  if (exact.denominator <= limit) return exact;
  return value < 0 ? negate(closest(negate(exact), limit)) : closest(exact, limit);
}

/**
 * Reads `"3/4"`, `"1 1/2"` or a decimal such as `"0.75"`, of at most 10,000 digits. Else `null`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.parse("-1 1/2"), Num.Ratio.from(-3, 2));
 * assertEquals(Num.Ratio.parse("1/0"), null);
 * ```
 */
export function parse(text: string): Ratio | null {
  const trimmed = asText(text).trim();
  if (trimmed.length > MAX_PARSED_DIGITS) return null;
  if (!Number.isNaN(scanDecimal(trimmed))) {
    const decimal = decimalOfText(trimmed);
    return Math.abs(decimal.exponent) > MAX_PARSED_DIGITS ? null : reduced(...fractionOf(decimal));
  }
  const match = /^([+-]?)(\d+)(?:\s+(\d+))?\s*\/\s*(\d+)$/.exec(trimmed);
  if (!match) return null;
  const [, sign, first, second, below] = match;
  const denominator = BigInt(below);
  const numerator = second ? BigInt(first) * denominator + BigInt(second) : BigInt(first);
  return denominator ? reduced(sign === "-" ? -numerator : numerator, denominator) : null;
}

/**
 * Whether two terms are in lowest terms, with a positive denominator.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.is({ numerator: 2n, denominator: 4n }), false);
 * ```
 */
export function is(value: Ratio): boolean;
/** Whether `value` is a ratio in lowest terms with a positive denominator. */
export function is(value: unknown): value is Ratio & Passed;
export function is(value: unknown): boolean {
  return hasTerms(value) && Big.gcd(value.numerator, value.denominator) === 1n;
}

/**
 * `a + b`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.add(Num.Ratio.from(1, 2), Num.Ratio.from(1, 3)), Num.Ratio.from(5, 6));
 * ```
 */
export function add(a: Ratio, b: Ratio): Ratio {
  const [p, q] = termsOf(a);
  const [r, s] = termsOf(b);
  return reduced(p * s + r * q, q * s);
}

/**
 * `a - b`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.subtract(Num.Ratio.from(1), Num.Ratio.from(1, 3)), Num.Ratio.from(2, 3));
 * ```
 */
export function subtract(a: Ratio, b: Ratio): Ratio {
  return add(a, negate(b));
}

/**
 * `a * b`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.multiply(Num.Ratio.from(2, 3), Num.Ratio.from(3)), Num.Ratio.from(2));
 * ```
 */
export function multiply(a: Ratio, b: Ratio): Ratio {
  const [p, q] = termsOf(a);
  const [r, s] = termsOf(b);
  return reduced(p * r, q * s);
}

/**
 * `a / b`. Throws `RangeError` if `b` is 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.divide(Num.Ratio.from(1), Num.Ratio.from(4)), Num.Ratio.from(1, 4));
 * ```
 */
export function divide(a: Ratio, b: Ratio): Ratio {
  return multiply(a, reciprocal(b));
}

/**
 * A whole power, negative too. Throws `RangeError` for a term above a million bits.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.power(Num.Ratio.from(2, 3), -2), Num.Ratio.from(9, 4));
 * ```
 */
export function power(base: Ratio, exponent: number | bigint): Ratio {
  const times = asInteger(exponent);
  const [p, q] = termsOf(times < 0n ? reciprocal(base) : base);
  return ratio(Big.power(p, Big.abs(times)), Big.power(q, Big.abs(times)));
}

/**
 * `-value`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.negate(Num.Ratio.from(1, 2)), Num.Ratio.from(-1, 2));
 * ```
 */
export function negate(value: Ratio): Ratio {
  const [p, q] = termsOf(value);
  return ratio(-p, q);
}

/**
 * The magnitude.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.abs(Num.Ratio.from(-1, 2)), Num.Ratio.from(1, 2));
 * ```
 */
export function abs(value: Ratio): Ratio {
  const [p, q] = termsOf(value);
  return ratio(Big.abs(p), q);
}

/**
 * `1 / value`. Throws `RangeError` for 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.reciprocal(Num.Ratio.from(-2, 3)), Num.Ratio.from(-3, 2));
 * ```
 */
export function reciprocal(value: Ratio): Ratio {
  const [p, q] = termsOf(value);
  return ratio(q, p);
}

/**
 * -1, 0 or 1 as `a` is below, equal to or above `b`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.compare(Num.Ratio.from(1, 3), Num.Ratio.from(1, 2)), -1);
 * ```
 */
export function compare(a: Ratio, b: Ratio): -1 | 0 | 1 {
  const [p, q] = termsOf(a);
  const [r, s] = termsOf(b);
  return Big.compare(p * s, r * q);
}

/**
 * Whether the two are the same number.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.equals(Num.Ratio.from(2, 4), Num.Ratio.from(1, 2)), true);
 * ```
 */
export function equals(a: Ratio, b: Ratio): boolean {
  return compare(a, b) === 0;
}

/**
 * The whole part and the rest. Both have the ratio's sign, so they add up to it.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const { whole, fraction } = Num.Ratio.toMixedNumber(Num.Ratio.from(-7, 3));
 * assertEquals([whole, Num.Ratio.toString(fraction)], [-2n, "-1/3"]);
 * ```
 */
export function toMixedNumber(value: Ratio): { readonly whole: bigint; readonly fraction: Ratio } {
  const [p, q] = termsOf(value);
  return Object.freeze({ whole: p / q, fraction: ratio(p % q, q) });
}

/**
 * Text such as `"3/4"`, or `"3"` for an integer.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.toString(Num.Ratio.from(6, 8)), "3/4");
 * ```
 */
export function toString(value: Ratio): string {
  const [p, q] = termsOf(value);
  return q === 1n ? `${p}` : `${p}/${q}`;
}

/**
 * The nearest number, however large the terms are.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.toDecimal(Num.Ratio.from(1, 3)), 1 / 3);
 * ```
 */
export function toDecimal(value: Ratio): number {
  const [p, q] = termsOf(value);
  const scaledTerms = (unit: number) =>
    unit < 0 ? [Big.abs(p) << BigInt(-unit), q] : [Big.abs(p), q << BigInt(unit)];
  // The unit in the last place: 53 bits below the leading one, and no finer than the subnormals'.
  const estimate = bitLength(p) - bitLength(q);
  const [top, bottom] = scaledTerms(estimate);
  const unit = Math.max(-1074, estimate - (top >= bottom ? 52 : 53));

  const [dividend, divisor] = scaledTerms(unit);
  const quotient = dividend / divisor;
  // Adding the last bit breaks a tie toward the even quotient.
  const up = 2n * (dividend % divisor) + quotient % 2n > divisor;
  return scaleByPowerOfTwo(Number(quotient + BigInt(up)), unit) * (p < 0n ? -1 : 1);
}

// The best approximation is the last convergent of the continued fraction that fits the limit, or
// the last semiconvergent after it. For a ratio above 0 whose denominator is above the limit.
function closest(exact: Ratio, limit: bigint): Ratio {
  let [p, q] = termsOf(exact);
  let [earlierP, earlierQ, lastP, lastQ] = [0n, 1n, 1n, 0n];
  for (let term = p / q; earlierQ + term * lastQ <= limit; term = p / q) {
    [earlierP, earlierQ, lastP, lastQ] = [
      lastP,
      lastQ,
      earlierP + term * lastP,
      earlierQ + term * lastQ,
    ];
    [p, q] = [q, p % q];
  }
  const steps = (limit - earlierQ) / lastQ;
  const convergent = ratio(lastP, lastQ);
  const semiconvergent = ratio(earlierP + steps * lastP, earlierQ + steps * lastQ);
  const error = (candidate: Ratio) => abs(subtract(candidate, exact));
  return compare(error(convergent), error(semiconvergent)) <= 0 ? convergent : semiconvergent;
}

function reduced(numerator: bigint, denominator: bigint): Ratio {
  const divisor = Big.gcd(numerator, denominator) || 1n;
  return ratio(numerator / divisor, denominator / divisor);
}

// For terms with no common factor.
function ratio(numerator: bigint, denominator: bigint): Ratio {
  if (denominator === 0n) refuse("divide by", 0, "a value other than 0");
  return Object.freeze({
    numerator: denominator < 0n ? -numerator : numerator,
    denominator: Big.abs(denominator),
  });
}

function hasTerms(value: unknown): value is Ratio {
  const { numerator, denominator } = Object(value);
  return Big.is(numerator) && Big.is(denominator) && denominator > 0n;
}

function termsOf(value: Ratio): [bigint, bigint] {
  if (!hasTerms(value)) refuseKind("compute with", value, "a Ratio");
  return [value.numerator, value.denominator];
}

function asInteger(value: number | bigint): bigint {
  if (Big.is(value) || Number.isInteger(value)) return Big.from(value);
  return refuse("make a ratio with", value, "an integer");
}
