import { refuse } from "../../../internal/_message.ts";
import { asNumber } from "../../checks/_arguments.ts";
import { isAboveOrBelowZero, isAboveZero, isZeroOrAbove } from "../../checks/_predicates.ts";
import { floorModulo } from "../../decimal/_remainder.ts";
import type { Checked } from "../brands/_facts.ts";
import type { NonNegative, NonZero, Positive } from "../brands/brands.ts";
import type { Abs, Max, Min, Mod, Sign, Sqrt } from "../brands/results.ts";

/** @internal */
export type Divisor<N extends number> = Checked<
  N,
  NonZero,
  "a number other than 0: check it with Num.NonZero"
>;

/** @internal */
type AboveZero<N extends number> = Checked<
  N,
  Positive,
  "a number above 0: check it with Num.Positive"
>;

/**
 * `a + b` in binary, as the operator gives it, where `Exact.add` is decimal and suits money.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.add(0.1, 0.2), 0.30000000000000004);
 * ```
 */
export function add(a: number, b: number): number {
  return asNumber(a) + asNumber(b);
}

/**
 * `minuend - subtrahend` in binary, as the operator gives it, where `Exact.subtract` is decimal and
 * suits money.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.subtract(0.3, 0.1), 0.19999999999999998);
 * ```
 */
export function subtract(minuend: number, subtrahend: number): number {
  return asNumber(minuend) - asNumber(subtrahend);
}

/**
 * `a * b` in binary, as the operator gives it, where `Exact.multiply` is decimal and suits money.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.multiply(19.99, 100), 1998.9999999999998);
 * ```
 */
export function multiply(a: number, b: number): number {
  return asNumber(a) * asNumber(b);
}

/**
 * `dividend / divisor` in binary, as the operator gives it, where `Exact.divide` is decimal and
 * suits money. The divisor must be known not to be 0.
 *
 * @throws {RangeError} when the divisor is 0 or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.divide(10, 4), 2.5);
 * ```
 */
export function divide<N extends number>(dividend: number, divisor: N & Divisor<N>): number {
  return asNumber(dividend) / asDivisor(divisor);
}

/**
 * The remainder, never negative, where `/number`'s `modulo` has the divisor's sign. It is exact in
 * decimal for operands of up to 15 significant digits. A dividend that is not finite gives NaN.
 *
 * @throws {RangeError} when the divisor is 0 or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.mod(-7, 3), 2);
 * assertEquals(Num.mod(0.7, 0.1), 0);
 * ```
 */
export function mod<N extends number>(dividend: number, divisor: N & Divisor<N>): Mod {
  return floorModulo(asNumber(dividend), Math.abs(asDivisor(divisor))) as Mod;
}

/**
 * `base ** exponent` in binary, as the operator gives it, where `Exact.power` is decimal and suits
 * money.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.power(2, 10), 1024);
 * ```
 */
export function power(base: number, exponent: number): number {
  return asNumber(base) ** asNumber(exponent);
}

/**
 * `value + 1`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.inc(1), 2);
 * ```
 */
export function inc(value: number): number {
  return add(value, 1);
}

/**
 * `value - 1`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.dec(1), 0);
 * ```
 */
export function dec(value: number): number {
  return subtract(value, 1);
}

/**
 * The magnitude. NaN passes through.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.abs(-5), 5);
 * ```
 */
export function abs<N extends number>(value: N): Abs<N> {
  return Math.abs(asNumber(value)) as Abs<N>;
}

/**
 * -1, 0 or 1, and never -0. NaN passes through.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.sign(-5), -1);
 * ```
 */
export function sign<N extends number>(value: N): Sign<N> {
  return (value === 0 ? 0 : Math.sign(asNumber(value))) as Sign<N>;
}

/**
 * The lower of two numbers, where `Bulk.extent` finds the lowest of an array. NaN passes through.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.min(2, 7), 2);
 * ```
 */
export function min<A extends number, B extends number>(a: A, b: B): Min<A, B> {
  return Math.min(asNumber(a), asNumber(b)) as Min<A, B>;
}

/**
 * The higher of two numbers, where `Bulk.extent` finds the highest of an array. NaN passes through.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.max(2, 7), 7);
 * ```
 */
export function max<A extends number, B extends number>(a: A, b: B): Max<A, B> {
  return Math.max(asNumber(a), asNumber(b)) as Max<A, B>;
}

/**
 * The square root of a number that is known not to be negative.
 *
 * @throws {RangeError} when `value` is negative or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.sqrt(9), 3);
 * ```
 */
export function sqrt<N extends number>(
  value: N & Checked<N, NonNegative, "a number from 0 up: check it with Num.NonNegative">,
): Sqrt<N> {
  if (typeof value !== "number" || !isZeroOrAbove(value)) {
    throw refuse("take the square root of", value, "a number from 0 up");
  }
  return Math.sqrt(value) as Sqrt<N>;
}

/**
 * The cube root.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.cbrt(-27), -3);
 * ```
 */
export function cbrt(value: number): number {
  return Math.cbrt(asNumber(value));
}

/**
 * The natural logarithm of a number that is known to be above 0.
 *
 * @throws {RangeError} when `value` is not above 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.log(Num.E), 1);
 * ```
 */
export function log<N extends number>(value: N & AboveZero<N>): number {
  return Math.log(asAboveZero(value));
}

/**
 * The logarithm to base 10 of a number that is known to be above 0.
 *
 * @throws {RangeError} when `value` is not above 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.log10(1000), 3);
 * ```
 */
export function log10<N extends number>(value: N & AboveZero<N>): number {
  return Math.log10(asAboveZero(value));
}

/**
 * The logarithm to base 2 of a number that is known to be above 0.
 *
 * @throws {RangeError} when `value` is not above 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.log2(8), 3);
 * ```
 */
export function log2<N extends number>(value: N & AboveZero<N>): number {
  return Math.log2(asAboveZero(value));
}

function asDivisor(value: unknown): number {
  if (typeof value === "number" && isAboveOrBelowZero(value)) return value;
  throw refuse("divide by", value, "a number other than 0");
}

function asAboveZero(value: unknown): number {
  if (typeof value === "number" && isAboveZero(value)) return value;
  throw refuse("take the logarithm of", value, "a number above 0");
}
