// Checking ratios, and making them in lowest terms.
import { refuse, refuseKind } from "../../../internal/_message.ts";
import { hasRatioTerms } from "../../checks/_predicates.ts";
import { greatestCommonDivisor } from "../../integer/_integer_math.ts";
import type { Ratio } from "../_value_types.ts";

const MAX_SMALL_DENOMINATOR = 0xffff_ffffn;

// A ratio is plain data, so one from outside need not be in lowest terms, and finding out takes far
// longer than the arithmetic once its terms are long. Those made here are frozen, so they stay so.
const longAndReduced = /* @__PURE__ */ new WeakSet<Ratio>();

/** Passes a ratio through, in lowest terms or not, and throws for anything else. */
export function asRatio(value: Ratio): Ratio {
  return hasRatioTerms(value) ? value : refuseKind("compute with", value, "a Ratio");
}

/** Whether the denominator is so small that a gcd with it is quick, whatever the other term. */
export function hasSmallDenominator({ denominator }: Ratio): boolean {
  return denominator <= MAX_SMALL_DENOMINATOR;
}

/** The greatest common divisor of the two terms. */
export function commonFactor(value: Ratio): bigint {
  if (!hasSmallDenominator(value) && longAndReduced.has(value)) return 1n;
  return greatestCommonDivisor(value.numerator, value.denominator);
}

/** The terms of an operand, checked and without a common factor. */
export function lowestTerms(value: Ratio): Ratio {
  const factor = commonFactor(asRatio(value));
  if (factor === 1n) return value;
  return { numerator: value.numerator / factor, denominator: value.denominator / factor };
}

/** The ratio of any two integers. Throws for a denominator of 0. */
export function reduced(numerator: bigint, denominator: bigint): Ratio {
  const factor = greatestCommonDivisor(numerator, denominator);
  return factor > 1n
    ? ofCoprime(numerator / factor, denominator / factor)
    : ofCoprime(numerator, denominator);
}

/** The ratio of two integers that have no common factor. Throws for a denominator of 0. */
export function ofCoprime(numerator: bigint, denominator: bigint): Ratio {
  if (denominator <= 0n) {
    if (denominator === 0n) refuse("divide by", 0, "a value other than 0");
    return ofCoprime(-numerator, -denominator);
  }
  const ratio = Object.freeze({ numerator, denominator });
  if (!hasSmallDenominator(ratio)) longAndReduced.add(ratio);
  return ratio;
}
