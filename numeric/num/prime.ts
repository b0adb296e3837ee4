/**
 * Primality, neighbours and factors.
 * @module
 */
import { refuse } from "../../internal/_message.ts";
import { asIntegerIn } from "../_check.ts";
import { greatestCommonDivisor } from "../_integer_math.ts";
import { isPrimeInteger, smallestFactor } from "../_primality.ts";
import type { Passed, Prime } from "./_value_types.ts";

const LARGEST_SAFE_PRIME = 9_007_199_254_740_881;
const MAX_NTH = 10_000_000;
const TRIAL_LIMIT = 1000;

/**
 * Whether a number or a bigint is prime. Throws `RangeError` for a bigint above `2 ** 64`, where the
 * test is not proven.
 *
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
  if (value > 2n ** 64n) refuse("test for primality", value, "at most 2 ** 64", "bigint");
  return isPrimeInteger(value);
}

/**
 * The value with the brand. Throws `RangeError` if it is not prime.
 *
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
 * The first prime above `value`. Throws `RangeError` past the safe range.
 *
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
 * The `n`th prime, counting from 1, up to the ten millionth.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Prime.nth(100), 541);
 * ```
 */
export function nth(n: number): Prime {
  asIntegerIn("find prime number", n, 1, MAX_NTH);
  // Rosser's theorem bounds the nth prime from the sixth on.
  const bound = n < 6 ? 11 : n * (Math.log(n) + Math.log(Math.log(n)));
  // One bit for each odd number: bit `i` stands for `2 * i + 1`.
  const composite = new Uint8Array(Math.ceil(bound / 16) + 1);
  const bits = composite.length * 8;
  let prime = 2;
  for (let i = 1, found = 1; found < n; i++) {
    if (composite[i >> 3] & 1 << (i & 7)) continue;
    prime = 2 * i + 1;
    found++;
    for (let j = 2 * i * (i + 1); j < bits; j += prime) composite[j >> 3] |= 1 << (j & 7);
  }
  return prime as Prime;
}

/**
 * The prime factors of a safe integer from 1 up, each with its power, in rising order.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([...Num.Prime.factorize(360)], [[2, 3], [3, 2], [5, 1]]);
 * ```
 */
export function factorize(value: number): Map<Prime, number> {
  const primes: number[] = [];
  const pending = [asIntegerIn("factorize", value, 1, Number.MAX_SAFE_INTEGER)];
  for (const n of pending) {
    if (isPrimeInteger(n)) primes.push(n);
    else if (n > 1) {
      const small = smallestFactor(n, TRIAL_LIMIT);
      const factor = small < n ? small : Number(rhoFactor(BigInt(n)));
      pending.push(factor, n / factor);
    }
  }
  const powers = new Map<Prime, number>();
  for (const prime of primes.sort((a, b) => a - b) as Prime[]) {
    powers.set(prime, (powers.get(prime) ?? 0) + 1);
  }
  return powers;
}

// Pollard's rho. The gcd is taken once for each batch of steps; a batch that finds every factor at
// once is tried again with another polynomial and a shorter batch.
function rhoFactor(n: bigint): bigint {
  for (let shift = 1n, batch = 64;; shift++, batch = Math.ceil(batch / 4)) {
    const step = (x: bigint) => (x * x + shift) % n;
    let slow = 2n;
    let fast = 2n;
    let divisor = 1n;
    while (divisor === 1n) {
      let product = 1n;
      for (let i = 0; i < batch; i++) {
        slow = step(slow);
        fast = step(step(fast));
        product = product * (slow - fast) % n;
      }
      divisor = greatestCommonDivisor(product, n);
    }
    if (divisor !== n) return divisor;
  }
}
