// Euclid's algorithm takes time quadratic in the digits, which is minutes for a million bits. But
// its first steps depend only on the leading bits, so they can be found on numbers of half the
// length and then taken all at once, by a few multiplications (Lehmer, Schönhage).
import { bitLength } from "../float/_binary.ts";

/** A value on the way down from `a` and `b`. It equals `ofA * a + ofB * b`. */
interface Combination {
  readonly value: bigint;
  readonly ofA: bigint;
  readonly ofB: bigint;
}

type Pair = [larger: Combination, smaller: Combination];

// On fewer leading bits than this, single steps are faster.
const SHORTEST_LEAP = 256;

/**
 * For `a >= b >= 0`, two values with the same greatest common divisor, of which the smaller has
 * about half the bits of `a`. The recursion is as deep as that length can be halved.
 */
export function halve(a: bigint, b: bigint): Pair {
  const halfLength = bitLength(a) >> 1;
  const goal = 1n << BigInt(halfLength);
  let pair: Pair = [{ value: a, ofA: 1n, ofB: 0n }, { value: b, ofA: 0n, ofB: 1n }];
  while (pair[1].value > goal) {
    if (halfLength >= SHORTEST_LEAP) pair = leap(pair, halfLength);
    if (pair[1].value > goal) pair = step(pair);
  }
  return pair;
}

function step([larger, smaller]: Pair): Pair {
  const quotient = larger.value / smaller.value;
  return [smaller, {
    value: larger.value - quotient * smaller.value,
    ofA: larger.ofA - quotient * smaller.ofA,
    ofB: larger.ofB - quotient * smaller.ofB,
  }];
}

/**
 * Takes the steps that halve the pair's leading bits. The last of them may not be Euclid's own, and
 * leave a value negative or out of order. No step changes the common divisors, so that is harmless.
 */
function leap(pair: Pair, goalLength: number): Pair {
  const [larger, smaller] = pair;
  const length = bitLength(larger.value);
  const leadingBits = Math.min(goalLength, 2 * (length - goalLength));
  if (leadingBits < SHORTEST_LEAP) return pair;

  const dropped = length - leadingBits;
  const shift = BigInt(dropped);
  const restOfLarger = BigInt.asUintN(dropped, larger.value);
  const restOfSmaller = BigInt.asUintN(dropped, smaller.value);
  const [first, second] = halve(larger.value >> shift, smaller.value >> shift).map((leading) => {
    const { value, ofA, ofB } = leading;
    return madePositive({
      value: (value << shift) + ofA * restOfLarger + ofB * restOfSmaller,
      ofA: ofA * larger.ofA + ofB * smaller.ofA,
      ofB: ofA * larger.ofB + ofB * smaller.ofB,
    });
  });
  return first.value >= second.value ? [first, second] : [second, first];
}

function madePositive(combination: Combination): Combination {
  const { value, ofA, ofB } = combination;
  return value < 0n ? { value: -value, ofA: -ofA, ofB: -ofB } : combination;
}
