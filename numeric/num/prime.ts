/**
 * Primality, neighbours and factors.
 * @module
 */
import { refuse } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { isDivisible, isPrimeInteger } from "../integer/_primality.ts";
import type { Passed, Prime } from "./_value_types.ts";
import { leastPrimeFactor } from "./prime/_factor.ts";
import { nthPrime } from "./prime/_sieve.ts";

const LARGEST_SAFE_PRIME = 9_007_199_254_740_881;
const TWO_TO_64 = 0x1_0000_0000_0000_0000n;
const MAX_NTH = 10_000_000;

/**
 * Whether a number or a bigint is prime, where `/number`'s `isPrime` takes only numbers.
 *
 * @throws {RangeError} when `value` is a bigint above `2 ** 64`, where the test is not proven.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([7, 9].filter(Num.Prime.is), [7]);
 * assertEquals(Num.Prime.is(2n ** 61n - 1n), true);
 * ```
 */
export function is<T>(value: T): value is T & (Prime | (bigint & Passed)) {
  if (typeof value !== "bigint") return typeof value === "number" && isPrimeInteger(value);
  if (value > TWO_TO_64) refuse("test for primality", value, "at most 2 ** 64", "bigint");
  return isPrimeInteger(value);
}

/**
 * The value with the brand.
 *
 * @throws {RangeError} when the number is not prime.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => Num.Prime.from(9), RangeError);
 * ```
 */
export function from(value: number): Prime {
  return tryFrom(value) ?? refuse("accept", value, "a prime number");
}

/**
 * The value with the brand, or `null`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Prime.tryFrom(9), null);
 * ```
 */
export function tryFrom(value: unknown): Prime | null {
  return typeof value === "number" && is(value) ? value : null;
}

/**
 * The first prime above `value`.
 *
 * @throws {RangeError} when `value` is not finite, or the prime is past the safe range.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Prime.next(7), 11);
 * ```
 */
export function next(value: number): Prime {
  if (!(Number.isFinite(value) && value < LARGEST_SAFE_PRIME)) {
    refuse("find the prime after", value, `a finite number below ${LARGEST_SAFE_PRIME}`);
  }
  let candidate = Math.max(2, Math.floor(value) + 1);
  while (!isPrimeInteger(candidate)) candidate++;
  return candidate as Prime;
}

/**
 * The last prime below `value`, or `null` if there is none.
 *
 * @throws {RangeError} when `value` is not finite, or is above `2 ** 53`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Prime.prev(11), 7);
 * ```
 */
export function prev(value: number): Prime | null {
  if (!(Number.isFinite(value) && value <= 2 ** 53)) {
    refuse("find the prime before", value, `a finite number up to ${2 ** 53}`);
  }
  for (let candidate = Math.ceil(value) - 1; candidate >= 2; candidate--) {
    if (isPrimeInteger(candidate)) return candidate as Prime;
  }
  return null;
}

/**
 * The `n`th prime, counting from 1. Each call counts from 2 again, so walk through the primes with
 * {@linkcode next}.
 *
 * @throws {RangeError} when `n` is not an integer from 1 to 10,000,000.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Prime.nth(100), 541);
 * ```
 */
export function nth(n: number): Prime {
  return nthPrime(asIntegerIn("find prime number", n, 1, MAX_NTH)) as Prime;
}

/**
 * The prime factors, each with its power, in rising order. 1 has none.
 *
 * @throws {RangeError} when `value` is not a safe integer from 1 up.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...Num.Prime.factorize(360)], [[2, 3], [3, 2], [5, 1]]);
 * ```
 */
export function factorize(value: number): Map<Prime, number> {
  const powers = new Map<Prime, number>();
  let rest = asIntegerIn("factorize", value, 1, Number.MAX_SAFE_INTEGER);
  while (rest > 1) {
    const prime = leastPrimeFactor(rest);
    let power = 0;
    for (; isDivisible(rest, prime); rest /= prime) power++;
    powers.set(prime as Prime, power);
  }
  return powers;
}
