import { modularPower } from "./_integer_math.ts";

// Below this, trial division is quicker than Miller-Rabin on bigints.
const TRIAL_BOUND = 2 ** 24;

// Jim Sinclair's bases: no composite below 2 ** 64 is a strong probable prime to all seven.
const WITNESSES = [2n, 325n, 9375n, 28178n, 450775n, 9780504n, 1795265022n];

/** The one primality test: deterministic for any number, and for bigints below `2 ** 64`. */
export function isPrimeInteger(value: number | bigint): boolean {
  if (value < 2 || (typeof value === "number" && !Number.isSafeInteger(value))) return false;
  if (value < TRIAL_BOUND) return smallestFactor(Number(value), TRIAL_BOUND) === Number(value);
  const n = BigInt(value);
  return n % 2n !== 0n && n % 3n !== 0n && n % 5n !== 0n &&
    WITNESSES.every((witness) => isStrongProbablePrime(n, witness));
}

/** The smallest factor of `n` from 2 to `limit`, or `n` itself if there is none. */
export function smallestFactor(n: number, limit: number): number {
  for (let factor = 2; factor <= limit && factor * factor <= n; factor += factor > 2 ? 2 : 1) {
    if (n % factor === 0) return factor;
  }
  return n;
}

function isStrongProbablePrime(n: bigint, witness: bigint): boolean {
  if (witness % n === 0n) return true;
  let odd = n - 1n;
  let doublings = 0;
  for (; odd % 2n === 0n; odd /= 2n) doublings++;
  let power = modularPower(witness, odd, n);
  if (power === 1n) return true;
  for (; doublings > 0; doublings--, power = power * power % n) {
    if (power === n - 1n) return true;
  }
  return false;
}
