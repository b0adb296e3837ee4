// The nearest simpler ratio, and the nearest double.
import { bitLength, scaleByPowerOfTwo } from "../../_binary.ts";
import { magnitudeOf } from "../../_integer_math.ts";
import { roundQuotient } from "../../decimal/_quotient.ts";
import type { Ratio } from "../_value_types.ts";
import { ofCoprime } from "./_terms.ts";

const SIGNIFICAND_BITS = 53;
const LEAST_SUBNORMAL_EXPONENT = -1074;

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
export function nearestDouble({ numerator, denominator }: Ratio): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  // Exact terms leave the division as the only rounding.
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;

  const magnitude = magnitudeOf(numerator);
  const termsOverPowerOfTwo = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [magnitude << BigInt(-exponent), denominator]
      : [magnitude, denominator << BigInt(exponent)];

  const estimate = bitLength(numerator) - bitLength(denominator);
  const [scaledTop, scaledBottom] = termsOverPowerOfTwo(estimate);
  const leadingBit = scaledTop >= scaledBottom ? estimate : estimate - 1;
  const lastBit = Math.max(LEAST_SUBNORMAL_EXPONENT, leadingBit - SIGNIFICAND_BITS + 1);
  const significand = roundQuotient(...termsOverPowerOfTwo(lastBit), "halfEven");
  const nearest = scaleByPowerOfTwo(Number(significand), lastBit);
  return numerator < 0n ? -nearest : nearest;
}

function advance(earlier: Ratio, last: Ratio, steps: bigint): Ratio {
  return {
    numerator: earlier.numerator + steps * last.numerator,
    denominator: earlier.denominator + steps * last.denominator,
  };
}
