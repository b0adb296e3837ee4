import { greatestCommonDivisor, MAX_SAFE_BIGINT, modularPower } from "./_integer_math.ts";

/** Up to this divisor, trial division is quicker than Miller-Rabin on bigints. */
export const TRIAL_LIMIT = 32_768;

// Most composites have a factor this small, and never need the slower test.
const SCREENING_LIMIT = 500;
const PRODUCT_OF_PRIMES_TO_41 = 304_250_263_527_210n;

// Jim Sinclair's bases: no composite below 2 ** 64 is a strong probable prime to all seven.
const WITNESSES = [2n, 325n, 9375n, 28178n, 450775n, 9780504n, 1795265022n];

/** The one primality test: deterministic for any number, and for bigints below `2 ** 64`. */
export function isPrimeInteger(value: number | bigint): boolean {
  if (typeof value === "number") return isPrimeNumber(value);
  if (value <= MAX_SAFE_BIGINT) return isPrimeNumber(Number(value));
  return greatestCommonDivisor(value, PRODUCT_OF_PRIMES_TO_41) === 1n && passesMillerRabin(value);
}

/** The smallest factor of a safe integer from 2 to `limit`, or `n` itself if there is none. */
export function smallestFactor(n: number, limit: number): number {
  if (isDivisible(n, 2)) return 2;
  if (isDivisible(n, 3)) return 3;
  const last = Math.min(limit, Math.sqrt(n));
  // Every other prime stands next to a multiple of 6, so the steps are 2 and 4 in turn.
  for (let factor = 5, step = 2; factor <= last; factor += step, step = 6 - step) {
    if (isDivisible(n, factor)) return factor;
  }
  return n;
}

/** Exact for safe integers, and several times as fast as `%` once a number has passed 31 bits. */
export function isDivisible(n: number, divisor: number): boolean {
  const quotient = n / divisor;
  return Math.floor(quotient) === quotient;
}

function isPrimeNumber(n: number): boolean {
  if (n < 2 || !Number.isSafeInteger(n)) return false;
  if (n <= TRIAL_LIMIT * TRIAL_LIMIT) return smallestFactor(n, TRIAL_LIMIT) === n;
  return smallestFactor(n, SCREENING_LIMIT) === n && passesMillerRabin(BigInt(n));
}

function passesMillerRabin(n: bigint): boolean {
  let oddPart = n - 1n;
  let doublings = 0;
  for (; oddPart % 2n === 0n; oddPart /= 2n) doublings++;

  const isStrongProbablePrime = (witness: bigint) => {
    let power = modularPower(witness, oddPart, n);
    if (power === 1n) return true;
    for (let i = 0; i < doublings; i++, power = (power * power) % n) {
      if (power === n - 1n) return true;
    }
    return false;
  };
  // A base that `n` divides would prove nothing, but no odd `n` above `2 ** 30` divides one.
  return WITNESSES.every(isStrongProbablePrime);
}
