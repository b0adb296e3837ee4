import { refuse } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { bigDecimalOf, plus } from "../decimal/_big_decimal.ts";
import { withoutNegativeZero } from "../decimal/_double.ts";
import { estimateOfTwo } from "./_estimate.ts";
import { denominatorOf, isFraction, numeratorOf } from "./_fractions.ts";
import { longOutcome, longResult } from "./_long.ts";
import { checkOperand, checkProductLength, digitsAddedBy } from "./_operands.ts";
import { type Rational, rationalOf } from "./_printing.ts";
import { exactQuotient } from "./_quotient.ts";
import { type Rounding, roundingOf } from "./_rounding.ts";
import { shortPower, shortProduct, shortResult, shortSum } from "./_short.ts";
import type { Options } from "./options.ts";

const MAX_EXPONENT = 1_000_000;

/**
 * `a + b`, exactly in decimal, where `Num.add` and the operator are binary.
 *
 * @throws {RangeError} for NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(Exact.add(0.1, 0.2), 0.3);
 * assertThrows(() => Exact.add(2 ** 53, 1), RangeError, "9007199254740993");
 * ```
 */
export function add(a: number, b: number, options?: Options): number {
  checkOperand(a);
  checkOperand(b);
  const rounding = roundingOf(options);
  const result = shortResult(shortSum(a, b), rounding);
  return Number.isNaN(result) ? +longSum(a, b, rounding) : result;
}

/**
 * `a - b`, exactly in decimal, where `Num.subtract` and the operator are binary.
 *
 * @throws {RangeError} for NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.subtract(20, 19.99), 0.01);
 * ```
 */
export function subtract(a: number, b: number, options?: Options): number {
  checkOperand(b);
  return add(a, -b, options);
}

/**
 * `a * b`, exactly in decimal, where `Num.multiply` and the operator are binary. When the result is
 * rounded, a factor such as `5 / 30` is that fraction. If a division follows, use `Exact.quotient`.
 *
 * @throws {RangeError} for NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.multiply(19.99, 100), 1999);
 * assertEquals(Exact.multiply(2.5, 1.19, { digits: 2 }), 2.98);
 * assertEquals(Exact.multiply(9.99, 5 / 30, { digits: 2 }), 1.67);
 * ```
 */
export function multiply(a: number, b: number, options?: Options): number {
  checkOperand(a);
  checkOperand(b);
  const rounding = roundingOf(options);
  const result = rounding
    ? +estimateOfTwo(a * b, a, b, rounding)
    : withoutNegativeZero(shortProduct(a, b));
  return Number.isNaN(result) ? +exactQuotient([a, b], [], rounding) : result;
}

/**
 * `a / b`, exactly in decimal, where `Num.divide` and the operator are binary. Most quotients have
 * no last digit, so most calls need `{ digits }`. An operand such as `5 / 30` is then that fraction.
 *
 * @throws {RangeError} for a divisor of 0, NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.divide(1, 8), 0.125);
 * assertEquals(Exact.divide(-2, 3, { digits: 2 }), -0.67);
 * ```
 */
export function divide(a: number, b: number, options?: Options): number {
  checkOperand(a);
  checkOperand(b);
  const rounding = roundingOf(options);
  const estimate = rounding ? +estimateOfTwo(a / b, a, b, rounding) : NaN;
  return Number.isNaN(estimate) ? +exactQuotient([a], [b], rounding) : estimate;
}

/**
 * `base ** exponent`, exactly in decimal, where `Num.power` and the operator are binary. When the
 * result is rounded, a base such as `13 / 12` is that fraction.
 *
 * @throws {RangeError} unless the exponent is an integer from -1,000,000 to 1,000,000, for a base
 * that is not finite, for a negative power of 0, if no number prints as the result, and if it has
 * over 300,000 digits before rounding.
 * @throws {TypeError} for a misspelt option.
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.power(1.1, 2), 1.21);
 * assertEquals(Exact.power(1.05, 30, { digits: 4 }), 4.3219);
 * ```
 */
export function power(base: number, exponent: number, options?: Options): number {
  checkOperand(base);
  asIntegerIn("raise to the power", exponent, -MAX_EXPONENT, MAX_EXPONENT);
  if (base === 0 && exponent < 0) refuse("raise 0 to the power", exponent, "an integer from 0 up");
  const rounding = roundingOf(options);
  if (rounding && isFraction(base)) {
    const raised = longPower(numeratorOf(base), denominatorOf(base), exponent);
    const outcome = longOutcome(raised, rounding);
    if (typeof outcome === "number") return outcome;
  }
  const result = shortResult(shortPower(base, exponent), rounding);
  return Number.isNaN(result) ? longResult(longPower(base, 1, exponent), rounding) : result;
}

function longSum(a: number, b: number, rounding?: Rounding): number {
  return longResult(rationalOf(plus(bigDecimalOf(a), bigDecimalOf(b))), rounding);
}

/** `(numerator / denominator) ** exponent`, for a whole denominator. */
function longPower(numerator: number, denominator: number, exponent: number): Rational {
  const factor = bigDecimalOf(numerator);
  const count = Math.abs(exponent);
  checkProductLength((digitsAddedBy(factor) + Math.log10(denominator)) * count);
  const terms = [factor.coefficient, BigInt(denominator)].map((term) => term ** BigInt(count));
  const [coefficient, divisor] = exponent < 0 ? terms.reverse() : terms;
  return { dividend: { coefficient, exponent: factor.exponent * exponent }, divisor };
}
