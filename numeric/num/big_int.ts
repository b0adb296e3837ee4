/**
 * Integers of any size.
 * @module
 */
import { refuse, refuseKind } from "../../internal/_message.ts";
import { asBigInt, asIntegerIn } from "../checks/_arguments.ts";
import {
  floorRemainder,
  greatestCommonDivisor,
  magnitudeOf,
  modularPower,
} from "../integer/_integer_math.ts";
import { exactIntegerOfText, MAX_BIGINT_DIGITS } from "../decimal/_exact_integer.ts";
import { asExactInteger } from "./big_int/_conversion.ts";
import { boundedPower, integerRoot } from "./big_int/_powers.ts";

/**
 * The bigint that a number or a decimal text stands for exactly, which throws where the root's
 * `toBigInt` gives `null`.
 *
 * @throws {RangeError} when `value` is not an integer, has more than 100,000 digits, or is a number
 * that is not stored as it prints, such as `2 ** 60`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.from("9007199254740993"), 9007199254740993n);
 * ```
 */
export function from(value: bigint | number | string): bigint {
  const action = "make a bigint of";
  if (typeof value === "bigint" || typeof value === "number") return asExactInteger(action, value);
  if (typeof value !== "string") refuseKind(action, value, "a bigint, a number or a string");
  return exactIntegerOfText(value.trim()) ??
    refuse(action, value, `an exact integer of at most ${MAX_BIGINT_DIGITS} digits`, "string");
}

/**
 * Whether `value` is a bigint.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.is(1n), true);
 * ```
 */
export function is(value: unknown): value is bigint {
  return typeof value === "bigint";
}

/**
 * `a + b` for bigints, where `Num.add` takes numbers.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.add(2n, 3n), 5n);
 * ```
 */
export function add(a: bigint, b: bigint): bigint {
  return asBigInt(a) + asBigInt(b);
}

/**
 * `a - b` for bigints, where `Num.subtract` takes numbers.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.subtract(2n, 3n), -1n);
 * ```
 */
export function subtract(a: bigint, b: bigint): bigint {
  return asBigInt(a) - asBigInt(b);
}

/**
 * `a * b` for bigints, where `Num.multiply` takes numbers.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.multiply(2n, 3n), 6n);
 * ```
 */
export function multiply(a: bigint, b: bigint): bigint {
  return asBigInt(a) * asBigInt(b);
}

/**
 * The quotient of two bigints, truncated toward zero, where `Ratio.divide` loses nothing.
 *
 * @throws {RangeError} when the divisor is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.divide(-7n, 2n), -3n);
 * ```
 */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return asBigInt(dividend) / asDivisor(divisor);
}

/**
 * The remainder with the dividend's sign, where `BigInt.mod` is never negative.
 *
 * @throws {RangeError} when the divisor is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.remainder(-7n, 3n), -1n);
 * ```
 */
export function remainder(dividend: bigint, divisor: bigint): bigint {
  return asBigInt(dividend) % asDivisor(divisor);
}

/**
 * The remainder, never negative, where `BigInt.remainder` has the dividend's sign.
 *
 * @throws {RangeError} when the divisor is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.mod(-7n, 3n), 2n);
 * ```
 */
export function mod(dividend: bigint, divisor: bigint): bigint {
  return floorRemainder(asBigInt(dividend), abs(asDivisor(divisor)));
}

/**
 * `base ** exponent` for a bigint, where `Num.power` takes numbers.
 *
 * @throws {RangeError} when the exponent is not an integer from 0 up, or the result is above a
 * million bits.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.power(2n, 64n), 18446744073709551616n);
 * ```
 */
export function power(base: bigint, exponent: bigint | number): bigint {
  return boundedPower(asBigInt(base), asExponent(exponent));
}

/**
 * `base ** exponent` modulo `modulus`, never negative. It takes up to two multiplications for each
 * bit of the exponent, and its time depends on those bits, so it is not for secret keys.
 *
 * @throws {RangeError} when the exponent is not an integer from 0 up, or the modulus is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.modPow(2n, 100n, 1000n), 376n);
 * ```
 */
export function modPow(base: bigint, exponent: bigint | number, modulus: bigint): bigint {
  return modularPower(asBigInt(base), asExponent(exponent), abs(asDivisor(modulus)));
}

/**
 * The magnitude.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.abs(-5n), 5n);
 * ```
 */
export function abs(value: bigint): bigint {
  return magnitudeOf(asBigInt(value));
}

/**
 * The greatest common divisor.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.gcd(12n, -18n), 6n);
 * ```
 */
export function gcd(a: bigint, b: bigint): bigint {
  return greatestCommonDivisor(asBigInt(a), asBigInt(b));
}

/**
 * The least common multiple: 0 if either is 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.lcm(4n, 6n), 12n);
 * ```
 */
export function lcm(a: bigint, b: bigint): bigint {
  const divisor = gcd(a, b);
  return divisor === 0n ? 0n : magnitudeOf((a / divisor) * b);
}

/**
 * The square root, rounded down.
 *
 * @throws {RangeError} when `value` is negative.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.sqrt(99n), 9n);
 * ```
 */
export function sqrt(value: bigint): bigint {
  if (asBigInt(value) < 0n) {
    refuse("take the square root of", value, "a bigint from 0 up", "bigint");
  }
  return integerRoot(value);
}

/**
 * -1, 0 or 1 as `a` is below, equal to or above `b`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.compare(1n, 2n), -1);
 * ```
 */
export function compare(a: bigint, b: bigint): -1 | 0 | 1 {
  if (asBigInt(a) < asBigInt(b)) return -1;
  return a > b ? 1 : 0;
}

/**
 * Whether `value` is even.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.isEven(-4n), true);
 * ```
 */
export function isEven(value: bigint): boolean {
  return asBigInt(value) % 2n === 0n;
}

/**
 * Whether `value` is odd.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.isOdd(-3n), true);
 * ```
 */
export function isOdd(value: bigint): boolean {
  return !isEven(value);
}

/**
 * The digits in a radix from 2 to 36.
 *
 * @throws {RangeError} when `radix` is not an integer in that range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.toString(255n, 16), "ff");
 * ```
 */
export function toString(value: bigint, radix = 10): string {
  return asBigInt(value).toString(asIntegerIn("write in radix", radix, 2, 36));
}

/**
 * The number that equals a bigint exactly, where the language's `Number` would round.
 *
 * @throws {RangeError} when no number equals `value`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => Num.BigInt.toNumber(2n ** 53n + 1n), RangeError);
 * ```
 */
export function toNumber(value: bigint): number {
  const nearest = Number(asBigInt(value));
  if (Number.isSafeInteger(nearest)) return nearest;
  if (Number.isFinite(nearest) && BigInt(nearest) === value) return nearest;
  return refuse("make a number of", value, "a value that a number holds exactly", "bigint");
}

function asDivisor(value: bigint): bigint {
  if (asBigInt(value) === 0n) refuse("divide by", value, "a bigint other than 0", "bigint");
  return value;
}

function asExponent(value: bigint | number): bigint {
  const exponent = asExactInteger("raise to the power", value);
  if (exponent < 0n) refuse("raise to the power", value, "an integer from 0 up", typeof value);
  return exponent;
}
