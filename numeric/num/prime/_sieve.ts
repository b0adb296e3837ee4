// A sieve of Eratosthenes over the odd numbers: index `i` stands for `2 * i + 1`.

// One segment at a time stays in the processor's cache, which is several times as fast.
const SEGMENT_LENGTH = 65_536;

/** A prime whose multiples are being crossed out, and the index of the next one in its segment. */
interface Siever {
  readonly prime: number;
  next: number;
}

/** The `n`th prime, counting from 1. */
export function nthPrime(n: number): number {
  if (n === 1) return 2;
  // Rosser's theorem bounds the nth prime from the sixth on.
  const bound = n < 6 ? 11 : n * (Math.log(n) + Math.log(Math.log(n)));
  const isComposite = new Uint8Array(Math.min(SEGMENT_LENGTH, Math.ceil(bound / 2)));
  const sievers: Siever[] = [];
  let found = 1;
  // The first segment starts at 3.
  for (let start = 1;; start += isComposite.length) {
    isComposite.fill(0);
    for (const siever of sievers) siever.next = crossOut(isComposite, siever.next, siever.prime);
    for (let i = 0; i < isComposite.length; i++) {
      if (isComposite[i] === 1) continue;
      const prime = 2 * (start + i) + 1;
      if (++found === n) return prime;
      if (prime * prime > bound) continue;
      const indexOfSquare = ((prime * prime) >> 1) - start;
      sievers.push({ prime, next: crossOut(isComposite, indexOfSquare, prime) });
    }
  }
}

/** Marks every `step`th index from `first` on, and gives the first index for the next segment. */
function crossOut(isComposite: Uint8Array, first: number, step: number): number {
  const length = isComposite.length;
  let i = first;
  for (; i < length; i += step) isComposite[i] = 1;
  return i - length;
}
