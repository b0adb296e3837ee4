/**
 * Integers of any size.
 * @module
 */
import { refuse } from "../../internal/_message.ts";
import { bitLength } from "../_binary.ts";
import { asBigInt, asIntegerIn } from "../_check.ts";
import {
  floorRemainder,
  greatestCommonDivisor,
  magnitudeOf,
  modularPower,
} from "../_integer_math.ts";
import { exactInteger, MAX_BIGINT_DIGITS } from "../decimal/_exact_integer.ts";

// The largest bigint that every current engine can hold has a little over this many bits.
const MAX_POWER_BITS = 1_000_000;

/**
 * The bigint that a number or a decimal text stands for exactly. Throws `RangeError` if there is none.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.from("9007199254740993"), 9007199254740993n);
 * ```
 */
export function from(value: bigint | number | string): bigint {
  if (typeof value !== "number" && typeof value !== "string") return asBigInt(value);
  return exactInteger(typeof value === "string" ? value.trim() : value) ?? refuse(
    "make a bigint of",
    value,
    `an exact integer of at most ${MAX_BIGINT_DIGITS} digits`,
    typeof value,
  );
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
 * `a + b`.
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
 * `a - b`.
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
 * `a * b`.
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
 * The quotient, truncated toward zero.
 *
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
 * The remainder, with the dividend's sign.
 *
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
 * The remainder, never negative.
 *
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
 * `base ** exponent`. Throws `RangeError` for a negative exponent or a result above a million bits.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.BigInt.power(2n, 64n), 18446744073709551616n);
 * ```
 */
export function power(base: bigint, exponent: bigint | number): bigint {
  const times = asExponent(exponent);
  const magnitude = abs(base);
  if (magnitude <= 1n) return times === 0n ? 1n : times % 2n ? base : magnitude;
  const dropped = Math.max(0, bitLength(magnitude) - 64);
  const log2 = Math.log2(Number(magnitude >> BigInt(dropped))) + dropped;
  if (Number(times) * log2 > MAX_POWER_BITS) {
    refuse("raise to the power", times, `a result of at most ${MAX_POWER_BITS} bits`, "bigint");
  }
  return base ** times;
}

/**
 * `base ** exponent` modulo `modulus`, never negative.
 *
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
  return abs(a / (gcd(a, b) || 1n) * b);
}

/**
 * The square root, rounded down.
 *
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
  if (value === 0n) return 0n;
  // Newton's method falls steadily from a start at or above the root.
  let root = 1n << BigInt(Math.ceil(bitLength(value) / 2));
  for (let next; (next = (root + value / root) / 2n) < root;) root = next;
  return root;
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
  return asBigInt(a) < asBigInt(b) ? -1 : a > b ? 1 : 0;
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
 * The same value as a number. Throws `RangeError` if no number equals it.
 *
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
  if (Number.isFinite(nearest) && BigInt(nearest) === value) return nearest;
  return refuse("make a number of", value, "a value that a number holds exactly", "bigint");
}

function asDivisor(value: bigint): bigint {
  return asBigInt(value) || refuse("divide by", value, "a bigint other than 0", "bigint");
}

function asExponent(value: bigint | number): bigint {
  const exponent = typeof value === "number" ? from(value) : asBigInt(value);
  if (exponent < 0n) refuse("raise to the power", value, "an integer from 0 up", typeof value);
  return exponent;
}
