// The nearest simpler ratio, and the nearest double.
import { bitLength, scaleByPowerOfTwo } from "../../float/_binary.ts";
import { magnitudeOf } from "../../integer/_integer_math.ts";
import { nearestDouble, roundQuotient } from "../../decimal/_quotient.ts";
import type { Ratio } from "../_value_types.ts";
import { ofCoprime } from "./_terms.ts";

const LEAST_NORMAL_EXPONENT = -1022;
// The smallest double is 1 shifted right by this many places.
const SUBNORMAL_PLACES = 1074n;

/**
 * The ratio closest to any two terms that has a denominator up to `limit`. That is the last
 * convergent of the continued fraction that fits, or else the last semiconvergent after it.
 */
export function nearestWithin(exact: Ratio, limit: bigint): Ratio {
  let earlier: Ratio = { numerator: 0n, denominator: 1n };
  let last: Ratio = { numerator: 1n, denominator: 0n };
  // Euclid's remainders are the errors of `earlier` and `last`, times both their denominators.
  let earlierError = magnitudeOf(exact.numerator);
  let lastError = exact.denominator;
  while (lastError !== 0n) {
    const next = advance(earlier, last, earlierError / lastError);
    if (next.denominator > limit) break;
    [earlier, last] = [last, next];
    [earlierError, lastError] = [lastError, earlierError % lastError];
  }

  const steps = (limit - earlier.denominator) / last.denominator;
  const between = advance(earlier, last, steps);
  const betweenError = earlierError - steps * lastError;
  const lastIsNearest = lastError * between.denominator <= betweenError * last.denominator;
  const { numerator, denominator } = lastIsNearest ? last : between;
  return ofCoprime(exact.numerator < 0n ? -numerator : numerator, denominator);
}

/** The double nearest to a ratio; of two, the even one. */
export function doubleOfRatio({ numerator, denominator }: Ratio): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  // Exact terms leave the division as the only rounding.
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;

  const magnitude = doubleOfLongTerms(magnitudeOf(numerator), denominator);
  return numerator < 0n ? -magnitude : magnitude;
}

function doubleOfLongTerms(numerator: bigint, denominator: bigint): number {
  // The quotient lies within a factor of 2 of `2 ** exponent`.
  const exponent = bitLength(numerator) - bitLength(denominator);
  if (exponent <= LEAST_NORMAL_EXPONENT) {
    // Down here the doubles are evenly spaced.
    const count = roundQuotient(numerator << SUBNORMAL_PLACES, denominator, "halfEven");
    return Number(count) * Number.MIN_VALUE;
  }
  const places = Math.max(0, -exponent);
  return scaleByPowerOfTwo(nearestDouble(numerator << BigInt(places), denominator), -places);
}

function advance(earlier: Ratio, last: Ratio, steps: bigint): Ratio {
  return {
    numerator: earlier.numerator + steps * last.numerator,
    denominator: earlier.denominator + steps * last.denominator,
  };
}
