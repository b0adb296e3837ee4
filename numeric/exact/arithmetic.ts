import { refuse } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { bigDecimalOf, plus, times } from "../decimal/_big_decimal.ts";
import { withoutNegativeZero } from "../decimal/_double.ts";
import { longResult } from "./_long.ts";
import { checkOperand, checkProductLength, digitsAddedBy } from "./_operands.ts";
import {
  estimatedResult,
  shortPower,
  shortProduct,
  shortQuotient,
  shortResult,
  shortSum,
} from "./_short.ts";
import type { Options } from "./options.ts";

const MAX_EXPONENT = 1_000_000;

/**
 * `a + b`, exactly. Throws `RangeError` if no number prints as the result.
 *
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
  const result = shortResult(shortSum(a, b), options);
  return Number.isNaN(result) ? +longSum(a, b, options) : result;
}

/**
 * `a - b`, exactly. Throws `RangeError` if no number prints as the result.
 *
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
 * `a * b`, exactly. Throws `RangeError` if no number prints as the result.
 *
 * @example
 * ```ts
 * import { Exact } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Exact.multiply(19.99, 100), 1999);
 * assertEquals(Exact.multiply(2.5, 1.19, { digits: 2 }), 2.98);
 * ```
 */
export function multiply(a: number, b: number, options?: Options): number {
  checkOperand(a);
  checkOperand(b);
  const result = options === undefined
    ? withoutNegativeZero(shortProduct(a, b))
    : +estimatedResult(a * b, a, b, options);
  return Number.isNaN(result) ? +exactProduct(a, b, options) : result;
}

/**
 * `a / b`, exactly. Throws `RangeError` for a zero divisor, and if no number prints as the result.
 * Most quotients have no last digit, so most calls need `{ digits }`.
 *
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
  if (b === 0) refuse("divide by", b, "a number other than 0");
  const estimate = estimatedResult(a / b, a, b, options);
  return Number.isNaN(estimate) ? +exactQuotient(a, b, options) : estimate;
}

/**
 * `base ** exponent`, exactly, for an integer exponent from -1,000,000 to 1,000,000. Throws
 * `RangeError` if no number prints as the result, or if it has over 300,000 digits before rounding.
 *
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
  const result = shortResult(shortPower(base, exponent), options);
  return Number.isNaN(result) ? longPower(base, exponent, options) : result;
}

function longSum(a: number, b: number, options?: Options): number {
  return longResult(plus(bigDecimalOf(a), bigDecimalOf(b)), 1n, options);
}

function exactProduct(a: number, b: number, options?: Options): number {
  const result = shortResult(shortProduct(a, b), options);
  if (!Number.isNaN(result)) return result;
  return longResult(times(bigDecimalOf(a), bigDecimalOf(b)), 1n, options);
}

function exactQuotient(a: number, b: number, options?: Options): number {
  const result = shortQuotient(a, b, options);
  if (!Number.isNaN(result)) return result;
  const dividend = bigDecimalOf(a);
  const divisor = bigDecimalOf(b);
  const exponent = dividend.exponent - divisor.exponent;
  return longResult({ coefficient: dividend.coefficient, exponent }, divisor.coefficient, options);
}

function longPower(base: number, count: number, options?: Options): number {
  const factor = bigDecimalOf(base);
  checkProductLength(digitsAddedBy(factor) * Math.abs(count));
  const raised = factor.coefficient ** BigInt(Math.abs(count));
  const exponent = factor.exponent * count;
  return count < 0
    ? longResult({ coefficient: 1n, exponent }, raised, options)
    : longResult({ coefficient: raised, exponent }, 1n, options);
}
