// Rounding an exact result of any length, in bigints.
import {
  type BigDecimal,
  bigDecimalOf,
  bigInteger,
  doubleOf,
  times,
  wholeQuotient,
} from "../decimal/_big_decimal.ts";
import type { Mode } from "../decimal/_mode.ts";
import { SHORT_BOUND } from "../decimal/_scale.ts";
import {
  asResult,
  digitCountBound,
  type Outcome,
  outcomeOf,
  type Rational,
  rationalOf,
} from "./_printing.ts";
import { shortResult } from "./_short.ts";
import type { Rounding } from "./_rounding.ts";

// More places than lie between the greatest double and the least.
const DOUBLE_SPAN = 700;

/** The value, rounded if that is asked for. Throws if no number prints as that. */
export function longResult(value: Rational, rounding?: Rounding): number {
  return asResult(longOutcome(value, rounding), rounding !== undefined);
}

/** Like `longResult`, but it leaves the error to the caller. */
export function longOutcome(value: Rational, rounding?: Rounding): Outcome {
  if (!rounding) return outcomeOf(value);
  const { step, mode, digits = 0, size } = rounding;
  if (step.isFraction) return roundToFraction(value, rounding);
  const unit = size === undefined ? { coefficient: 1n, exponent: -digits } : bigDecimalOf(size);
  return outcomeOf(roundToUnit(value, unit, mode));
}

/** `units / scale`: its double while that tells it from other multiples, and exact beyond. */
export function multipleOfFraction({ dividend, divisor }: Rational, scale: number): Outcome {
  const units = doubleOf(dividend);
  if (Math.abs(units) < SHORT_BOUND) return units / scale;
  return outcomeOf({ dividend, divisor: divisor * BigInt(scale) });
}

function roundToFraction(value: Rational, rounding: Rounding): Outcome {
  const { step, mode } = rounding;
  // A value that is the double of a multiple counts as that multiple.
  const double = outcomeOf(value);
  const short = typeof double === "number" ? shortResult(double, rounding) : NaN;
  if (!Number.isNaN(short)) return short;
  const scaled = { ...value, dividend: times(value.dividend, bigInteger(step.scale)) };
  const units = roundToUnit(scaled, bigInteger(step.units), mode);
  return multipleOfFraction(units, step.scale);
}

/**
 * Counts how many units the value holds, rounds that count, and multiplies back. The gap between
 * their exponents is bounded first, so that `digits: 1e9` builds no huge power of ten.
 */
function roundToUnit(value: Rational, unit: BigDecimal, mode: Mode): Rational {
  const { dividend: { coefficient, exponent }, divisor } = value;
  const gap = exponent - unit.exponent;
  // Rounding this finely cannot change whether a number prints as the value.
  if (gap > DOUBLE_SPAN + 2 * digitCountBound(divisor)) return value;
  // All values of one sign that are below a tenth of the unit round alike.
  const scaled = { coefficient, exponent: Math.max(gap, -digitCountBound(coefficient) - 1) };
  const count = wholeQuotient(scaled, bigInteger(divisor * unit.coefficient), mode);
  return rationalOf(times(bigInteger(count), unit));
}
