// Integer algorithms that serve `number` and `bigint` alike. TypeScript cannot type arithmetic on a
// type parameter, hence the casts.
import { halve } from "./_half_gcd.ts";

export const MAX_SAFE_BIGINT = 9_007_199_254_740_991n;
const MAX_INT32 = 0x7fff_ffff;
// Below this, Euclid's single steps are faster.
const WORTH_HALVING = /* @__PURE__ */ BigInt.asUintN(2048, -1n);

export function magnitudeOf<T extends number | bigint>(value: T): T {
  return (value < 0 ? -value : value) as T;
}

/** The remainder in `[0, divisor]`, for a divisor above 0. Only rounding can reach the divisor. */
export function floorRemainder(value: number, divisor: number): number;
export function floorRemainder(value: bigint, divisor: bigint): bigint;
export function floorRemainder(value: number | bigint, divisor: number | bigint): number | bigint {
  const remainder = (value as number) % (divisor as number);
  return remainder < 0 ? remainder + (divisor as number) : remainder;
}

/** The result is never negative, and 0 only for two zeros. */
export function greatestCommonDivisor<T extends number | bigint>(a: T, b: T): T {
  const divisor = typeof a === "number"
    ? gcdOfNumbers(Math.abs(a), Math.abs(b as number))
    : gcdOfBigInts(a, b as bigint);
  return divisor as T;
}

/** `base ** exponent` modulo `modulus`, for an exponent from 0 up and a modulus above 0. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = floorRemainder(base, modulus);
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = result * result % modulus;
    if (bit === "1") result = result * factor % modulus;
  }
  return result;
}

function gcdOfNumbers(a: number, b: number): number {
  while (b > MAX_INT32) [a, b] = [b, a % b];
  if (b === 0) return a;
  // On 32-bit integers a remainder is one instruction, and on other numbers a call.
  let larger = b | 0;
  let smaller = (a > MAX_INT32 ? a % b : (a | 0) % larger) | 0;
  while (smaller !== 0) {
    const rest = (larger % smaller) | 0;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}

function gcdOfBigInts(first: bigint, second: bigint): bigint {
  let a = first < 0n ? -first : first;
  let b = second < 0n ? -second : second;
  while (a > MAX_SAFE_BIGINT || b > MAX_SAFE_BIGINT) {
    if (b === 0n) return a;
    const wasSwap = a < b;
    [a, b] = [b, a % b];
    // A division comes first, as it is all that is needed where one term divides the other.
    if (b > WORTH_HALVING && !wasSwap) [a, b] = halve(a, b).map(({ value }) => value);
  }
  // Every step on bigints allocates, so the rest are taken on numbers.
  const divisor = gcdOfNumbers(Number(a), Number(b));
  return divisor === 1 ? 1n : BigInt(divisor);
}
