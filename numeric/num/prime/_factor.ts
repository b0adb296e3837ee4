import { greatestCommonDivisor } from "../../integer/_integer_math.ts";
import { isPrimeInteger, smallestFactor, TRIAL_LIMIT } from "../../integer/_primality.ts";

const FIRST_BATCH = 64;

/** The least prime that divides a safe integer from 2 up. */
export function leastPrimeFactor(n: number): number {
  const small = smallestFactor(n, TRIAL_LIMIT);
  if (small < n || n <= TRIAL_LIMIT * TRIAL_LIMIT || isPrimeInteger(n)) return small;
  const factor = Number(someFactor(BigInt(n)));
  return Math.min(leastPrimeFactor(factor), leastPrimeFactor(n / factor));
}

/**
 * A proper factor of a composite, by Pollard's rho. A walk that meets every factor within one batch
 * finds only `n`, and is followed by another with a new polynomial and a shorter batch.
 */
function someFactor(n: bigint): bigint {
  for (let shift = 1n, batch = FIRST_BATCH;; shift++, batch = Math.ceil(batch / 4)) {
    const divisor = walk(n, shift, batch);
    if (divisor !== n) return divisor;
  }
}

/** Follows `x * x + shift` until it runs in a circle modulo some divisor of `n` (Brent). */
function walk(n: bigint, shift: bigint, batch: number): bigint {
  let x = 2n;
  for (let length = batch;; length *= 2) {
    const mark = x;
    for (let taken = 0; taken < length; taken += batch) {
      // One gcd for the product of a whole batch is much cheaper than one for each step.
      let product = 1n;
      for (let i = 0; i < batch; i++) {
        x = (x * x + shift) % n;
        product = (product * (x - mark)) % n;
      }
      const divisor = greatestCommonDivisor(product, n);
      if (divisor !== 1n) return divisor;
    }
  }
}
