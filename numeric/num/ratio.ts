/**
 * Exact fractions. Every result is a frozen plain object in lowest terms.
 * @module
 */
import { asText, refuse } from "../../internal/_message.ts";
import { asFinite, asIntegerIn } from "../checks/_arguments.ts";
import { hasRatioTerms } from "../checks/_predicates.ts";
import { magnitudeOf } from "../integer/_integer_math.ts";
import { MAX_BIGINT_DIGITS } from "../decimal/_exact_integer.ts";
import type { Mode } from "../decimal/_mode.ts";
import type { Passed, Ratio } from "./_value_types.ts";
import { asExactInteger } from "./big_int/_conversion.ts";
import { boundedPower } from "./big_int/_powers.ts";
import { cancelledProduct, cancelledSum } from "./ratio/_cancelling.ts";
import { fixedText, ratioOfText, termsOfNumber } from "./ratio/_decimal.ts";
import { doubleOfRatio, nearestWithin } from "./ratio/_nearest.ts";
import {
  asRatio,
  commonFactor,
  hasSmallDenominator,
  lowestTerms,
  ofCoprime,
  reduced,
} from "./ratio/_terms.ts";

/**
 * The ratio of two integers, in lowest terms. For a decimal such as 0.75, use `Ratio.fromDecimal`.
 *
 * @throws {RangeError} when the denominator is 0, a term is not an integer, or a term is a number
 * that is not stored as it prints, such as `2 ** 60`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.from(6, -8), { numerator: -3n, denominator: 4n });
 * ```
 */
export function from(numerator: number | bigint, denominator: number | bigint = 1n): Ratio {
  const action = "make a ratio with";
  return reduced(asExactInteger(action, numerator), asExactInteger(action, denominator));
}

/**
 * The decimal that a number prints as, so `1 / 3` gives 3333333333333333/10000000000000000. With
 * `maxDenominator` it gives the closest ratio whose denominator is no larger, here 1/3.
 *
 * @throws {RangeError} when `value` is not finite, or `maxDenominator` is not an integer from 1 up.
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
  const exact = termsOfNumber(asFinite("make a ratio of", value));
  if (maxDenominator === undefined) return reduced(exact.numerator, exact.denominator);
  const action = "limit a denominator to";
  const limit = asExactInteger(action, maxDenominator);
  if (limit < 1n) refuse(action, maxDenominator, "an integer from 1 up", typeof maxDenominator);
  return nearestWithin(exact, limit);
}

/**
 * Reads `"3/4"`, `"1 1/2"` or a decimal such as `"0.75"`. It gives `null` for any other text, for
 * more than 10,000 characters, and for an exponent beyond 10,000 places.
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
  return ratioOfText(asText(text).trim());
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
  return hasRatioTerms(value) && commonFactor(value) === 1n;
}

/**
 * `a + b` for ratios, which is never rounded, where `Exact.add` takes and gives numbers.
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
  if (!haveSmallDenominators(a, b)) return cancelledSum(lowestTerms(a), lowestTerms(b));
  const numerator = a.numerator * b.denominator + b.numerator * a.denominator;
  return reduced(numerator, a.denominator * b.denominator);
}

/**
 * `a - b` for ratios, which is never rounded, where `Exact.subtract` takes and gives numbers.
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
  if (!haveSmallDenominators(a, b)) return cancelledSum(lowestTerms(a), negate(b));
  const numerator = a.numerator * b.denominator - b.numerator * a.denominator;
  return reduced(numerator, a.denominator * b.denominator);
}

/**
 * `a * b` for ratios, which is never rounded, where `Exact.multiply` takes and gives numbers.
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
  if (!haveSmallDenominators(a, b)) return cancelledProduct(lowestTerms(a), lowestTerms(b));
  return reduced(a.numerator * b.numerator, a.denominator * b.denominator);
}

/**
 * `a / b` for ratios, which is never rounded, where `Exact.divide` takes and gives numbers.
 *
 * @throws {RangeError} when `b` is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.divide(Num.Ratio.from(1), Num.Ratio.from(4)), Num.Ratio.from(1, 4));
 * ```
 */
export function divide(a: Ratio, b: Ratio): Ratio {
  if (!haveSmallDenominators(a, b)) return cancelledProduct(lowestTerms(a), reciprocal(b));
  return reduced(a.numerator * b.denominator, a.denominator * b.numerator);
}

/**
 * A whole power of a ratio, which is never rounded, where `Exact.power` takes and gives numbers.
 * The exponent may be negative.
 *
 * @throws {RangeError} when the exponent is not an integer, 0 is raised to a negative power, or a
 * term of the result is above a million bits.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.power(Num.Ratio.from(2, 3), -2), Num.Ratio.from(9, 4));
 * ```
 */
export function power(base: Ratio, exponent: number | bigint): Ratio {
  const times = asExactInteger("raise to the power", exponent);
  const { numerator, denominator } = times < 0n ? reciprocal(base) : lowestTerms(base);
  const count = magnitudeOf(times);
  return ofCoprime(boundedPower(numerator, count), boundedPower(denominator, count));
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
  const { numerator, denominator } = lowestTerms(value);
  return ofCoprime(-numerator, denominator);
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
  const { numerator, denominator } = lowestTerms(value);
  return ofCoprime(magnitudeOf(numerator), denominator);
}

/**
 * `1 / value`.
 *
 * @throws {RangeError} when `value` is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.reciprocal(Num.Ratio.from(-2, 3)), Num.Ratio.from(-3, 2));
 * ```
 */
export function reciprocal(value: Ratio): Ratio {
  const { numerator, denominator } = lowestTerms(value);
  return ofCoprime(denominator, numerator);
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
  const left = asRatio(a).numerator * asRatio(b).denominator;
  const right = b.numerator * a.denominator;
  if (left === right) return 0;
  return left < right ? -1 : 1;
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
  const { numerator, denominator } = lowestTerms(value);
  const fraction = ofCoprime(numerator % denominator, denominator);
  return Object.freeze({ whole: numerator / denominator, fraction });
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
  const { numerator, denominator } = asRatio(value);
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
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
  return doubleOfRatio(asRatio(value));
}

/**
 * A ratio as decimal text with `digits` places, where the root's `toFixed` takes a number and
 * `Exact.round` gives one. It is rounded once from the exact value, and by default a tie goes away
 * from zero. A result of zero has no sign.
 *
 * @throws {RangeError} when `digits` is not an integer from 0 to 100,000, or the mode is unknown.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Ratio.toFixed(Num.Ratio.from(2, 3), 20), "0.66666666666666666667");
 * assertEquals(Num.Ratio.toFixed(Num.Ratio.from(1, 8), 2, "halfEven"), "0.12");
 * ```
 */
export function toFixed(value: Ratio, digits: number, roundingMode: Mode = "halfExpand"): string {
  const places = asIntegerIn("round to digits", digits, 0, MAX_BIGINT_DIGITS);
  return fixedText(asRatio(value), places, roundingMode);
}

/** Checks two operands, and tells whether to reduce their result rather than cancel beforehand. */
function haveSmallDenominators(a: Ratio, b: Ratio): boolean {
  return hasSmallDenominator(asRatio(a)) && hasSmallDenominator(asRatio(b));
}
