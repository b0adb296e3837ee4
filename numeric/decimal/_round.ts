// The rounding core. A number stands for the decimal that `String` prints for it.
//
// Here and in the modules built on it, a plus before the call of a slow path tells the engine that
// every path gives a number, so that the fast path's result is not boxed.
import { refuse } from "../../internal/_message.ts";
import { asNumber } from "../checks/_arguments.ts";
import {
  bigDecimalOf,
  bigInteger,
  doubleOf,
  termsOf,
  times,
  wholeQuotient,
} from "./_big_decimal.ts";
import { decimalOf, numberOf } from "./_digits.ts";
import { RELATIVE_ERROR } from "./_double.ts";
import { HALF, type Mode, offsetOf, roundsAway } from "./_mode.ts";
import { nearestDouble, roundQuotient } from "./_quotient.ts";
import { roundDecimal } from "./_round_decimal.ts";
import { MAX_PLACES, POWERS_OF_TEN } from "./_scale.ts";
import { type Step, stepOf, stepOfDigits } from "./_step.ts";

// The bound on `|value| * scale + units` for rounding in doubles. Below it every multiple of half a
// step has at most 15 significant digits. Two such decimals never share a double, so comparing
// `value` with a multiple's correctly rounded double orders the two decimals exactly.
const FAST_BOUND = 1e14;

// Engines fold a local constant into compiled code, but load an import at each use.
const SCALES = POWERS_OF_TEN;

export function checkDigits(digits: number): void {
  if (!Number.isInteger(digits)) refuse("round to digits", digits, "an integer");
}

/** Checks its arguments and rounds in mode `halfCeil`. Small, so that a caller's loop inlines it. */
export function roundToNearest(value: number, digits = 0): number {
  if (
    typeof value === "number" && Number.isInteger(digits) && digits >= 0 && digits <= MAX_PLACES
  ) {
    const scale = SCALES[digits];
    const scaled = value * scale;
    const nearest = Math.floor(scaled + 0.5);
    const isClearOfTies = Math.abs(scaled - nearest) + Math.abs(scaled) * RELATIVE_ERROR < 0.5;
    // A zero takes the value's sign.
    if (isClearOfTies) return nearest === 0 ? value * 0 : nearest / scale;
  }
  return +roundToNearestCarefully(value, digits);
}

function roundToNearestCarefully(value: number, digits: number): number {
  checkDigits(digits);
  return roundToDigits(asNumber(value), digits, "halfCeil");
}

/** Rounds to `digits` decimal places, any integer. NaN and the infinities pass through. */
export function roundToDigits(value: number, digits: number, mode: Mode): number {
  const rounded = roundShort(value, stepOfDigits(digits), mode);
  return Number.isNaN(rounded) ? +roundLongToDigits(value, digits, mode) : rounded;
}

/** Rounds to a multiple of a finite `size` above 0. NaN and the infinities pass through. */
export function roundToStep(value: number, size: number, mode: Mode): number {
  const rounded = roundShort(value, stepOf(size), mode);
  return Number.isNaN(rounded) ? +roundLongToStep(value, size, mode) : rounded;
}

/** Rounds in doubles. Gives NaN where they are not exact enough, and for what is no `Mode`. */
export function roundShort(value: number, { units, scale }: Step, mode: string): number {
  const count = countSteps(value, units, scale, mode);
  // A zero takes the value's sign.
  return count === 0 ? value * 0 : count * units / scale;
}

/** Which multiple of `units / scale` `roundShort` gives, or its NaN. */
export function countSteps(value: number, units: number, scale: number, mode: string): number {
  if (!(Math.abs(value) * scale + units < FAST_BOUND)) return NaN;
  const offset = offsetOf(mode, value < 0);
  // The estimate is settled by comparing the value with the nearest point at which the count changes.
  const above = Math.floor(value * scale / units + offset + 0.5);
  const boundary = (above - offset) * units / scale;
  if (value !== boundary) return above - Number(value < boundary);
  return offset === 0.5 ? +breakTie(above - 1, mode as Mode) : above - offset;
}

/**
 * `roundShort` for a number that is known only to within a relative error, of `RELATIVE_ERROR` or
 * more. Gives NaN unless all that it could be rounds alike, and never -0.
 */
export function roundEstimate(
  estimate: number,
  relativeError: number,
  { units, scale }: Step,
  mode: Mode,
): number {
  const scaled = estimate * scale;
  const steps = scaled / units + offsetOf(mode, estimate < 0);
  const count = Math.floor(steps);
  const error = (Math.abs(steps) + 1) * relativeError;
  const isClear = steps - count > error && count + 1 - steps > error;
  return isClear && Math.abs(scaled) + units < FAST_BOUND ? count * units / scale : NaN;
}

function breakTie(below: number, mode: Mode): number {
  const negative = below < 0;
  const inner = negative ? below + 1 : below;
  const outer = negative ? below : below + 1;
  return roundsAway(mode, negative, inner % 2 !== 0, HALF) ? outer : inner;
}

/** `roundToDigits` for any value, through its digits. */
export function roundLongToDigits(value: number, digits: number, mode: Mode): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  return numberOf(roundDecimal(decimalOf(value), digits, mode));
}

/** `roundToStep` for any value, through bigints. */
export function roundLongToStep(value: number, size: number, mode: Mode): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const step = stepOf(size);
  const rounded = step.isFraction
    ? roundLongToFraction(value, step, mode)
    : roundLongToDecimal(value, size, mode);
  // A zero takes the value's sign.
  return rounded === 0 ? value * 0 : rounded;
}

function roundLongToDecimal(value: number, size: number, mode: Mode): number {
  const step = bigDecimalOf(size);
  const count = wholeQuotient(bigDecimalOf(value), step, mode);
  return doubleOf(times(bigInteger(count), step));
}

function roundLongToFraction(value: number, step: Step, mode: Mode): number {
  const markAt = (halves: bigint) =>
    nearestDouble(halves * BigInt(step.units), BigInt(2 * step.scale));
  const scaled = times(bigDecimalOf(value), bigInteger(step.scale));
  const [numerator, denominator] = termsOf(scaled, bigInteger(step.units));
  const halvesBelow = 2n * roundQuotient(numerator, denominator, "floor");
  if (markAt(halvesBelow) === value || markAt(halvesBelow + 2n) === value) return value;
  const count = markAt(halvesBelow + 1n) === value
    ? roundQuotient(halvesBelow + 1n, 2n, mode)
    : roundQuotient(numerator, denominator, mode);
  return markAt(2n * count);
}
