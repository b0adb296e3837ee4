// Arithmetic on long ratios in lowest terms. Reducing a result would take a gcd of two long terms.
// Cancelling first pairs each with a term of the other operand, which is usually short (Henrici).
import { greatestCommonDivisor } from "../../integer/_integer_math.ts";
import type { Ratio } from "../_value_types.ts";
import { ofCoprime } from "./_terms.ts";

export function cancelledSum(a: Ratio, b: Ratio): Ratio {
  const shared = greatestCommonDivisor(a.denominator, b.denominator);
  const onlyInA = a.denominator / shared;
  const onlyInB = b.denominator / shared;
  const numerator = a.numerator * onlyInB + b.numerator * onlyInA;
  if (shared === 1n) return ofCoprime(numerator, onlyInA * onlyInB);
  // A prime can cancel only if both denominators hold it equally often. In a series of payments at
  // one rate they are unequal powers of the same primes, which leaves no long gcd to take.
  const equallyShared = withoutPrimesOf(shared, onlyInA * onlyInB);
  const factor = greatestCommonDivisor(numerator, equallyShared);
  return ofCoprime(numerator / factor, onlyInA * (b.denominator / factor));
}

export function cancelledProduct(a: Ratio, b: Ratio): Ratio {
  const aOverB = greatestCommonDivisor(a.numerator, b.denominator);
  const bOverA = greatestCommonDivisor(b.numerator, a.denominator);
  return ofCoprime(
    (a.numerator / aOverB) * (b.numerator / bOverA),
    (a.denominator / bOverA) * (b.denominator / aOverB),
  );
}

/** `value` without the primes that divide `other`. Squaring takes out a high power in few steps. */
function withoutPrimesOf(value: bigint, other: bigint): bigint {
  let rest = value;
  let common = greatestCommonDivisor(rest, other);
  while (common > 1n) {
    rest /= common;
    common = greatestCommonDivisor(rest, common * common);
  }
  return rest;
}
