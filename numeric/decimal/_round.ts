// The rounding core. A number stands for the decimal that `String` prints for it.
import { refuse } from "../../internal/_message.ts";
import { asNumber } from "../_check.ts";
import {
  bigDecimalOf,
  bigInteger,
  doubleOf,
  termsOf,
  times,
  wholeQuotient,
} from "./_big_decimal.ts";
import { decimalOf, numberOf } from "./_digits.ts";
import { goesUp, HALF, isNearest, type Mode, roundsAway } from "./_mode.ts";
import { nearestDouble, roundQuotient } from "./_quotient.ts";
import { roundDecimal } from "./_round_decimal.ts";
import { MAX_PLACES } from "./_scale.ts";
import { POWERS_OF_TEN } from "./_scan.ts";
import { type Step, stepOf } from "./_step.ts";

export { roundDecimal };

// The bound on `|value| * scale + units` for rounding in doubles. Below it every multiple of half a
// step has at most 15 significant digits. Two such decimals never share a double, so comparing
// `value` with a multiple's correctly rounded double orders the two decimals exactly.
const FAST_BOUND = 1e14;

// Over four times the relative distance between a scaled double and the scaled decimal it prints.
const SCALING_ERROR = 1e-15;

// Engines fold a local constant into compiled code, but load an import at each use.
const SCALES = POWERS_OF_TEN;

export function checkDigits(digits: number): void {
  if (!Number.isInteger(digits)) refuse("round to digits", digits, "an integer");
}

/** Checks its arguments and rounds in mode `halfCeil`. Small, so that a caller's loop inlines it. */
export function roundToNearest(value: number, digits = 0): number {
  if (typeof value === "number" && Number.isInteger(digits) && Math.abs(digits) <= MAX_PLACES) {
    const scale = SCALES[Math.abs(digits)];
    const scaled = digits < 0 ? value / scale : value * scale;
    const nearest = Math.floor(scaled + 0.5);
    const isClearOfTies = Math.abs(scaled - nearest) + Math.abs(scaled) * SCALING_ERROR < 0.5;
    if (isClearOfTies) {
      // A zero takes the value's sign.
      if (nearest === 0) return value * 0;
      return digits < 0 ? nearest * scale : nearest / scale;
    }
  }
  checkDigits(digits);
  // The plus tells the engine that both paths give a number, so that neither is boxed.
  return +roundToDigits(asNumber(value), digits, "halfCeil");
}

/** Rounds to `digits` decimal places, any integer. NaN and the infinities pass through. */
export function roundToDigits(value: number, digits: number, mode: Mode): number {
  const rounded = roundShort(value, unitsOfDigits(digits), scaleOfDigits(digits), mode);
  return Number.isNaN(rounded) ? +roundLongToDigits(value, digits, mode) : rounded;
}

/** Rounds to a multiple of a finite `size` above 0. NaN and the infinities pass through. */
export function roundToStep(value: number, size: number, mode: Mode): number {
  const step = stepOf(size);
  const rounded = roundShort(value, step.units, step.scale, mode);
  return Number.isNaN(rounded) ? +roundLongToStep(value, size, mode) : rounded;
}

/** The numerator of the step `10 ** -digits`, or NaN where no double holds it. */
export function unitsOfDigits(digits: number): number {
  return scaleOfDigits(-digits);
}

/** The denominator of the step `10 ** -digits`, or NaN where no double holds it. */
export function scaleOfDigits(digits: number): number {
  if (digits <= 0) return 1;
  return digits <= MAX_PLACES ? SCALES[digits] : NaN;
}

/** Rounds to a multiple of `units / scale` in doubles. Gives NaN where they are not exact enough. */
export function roundShort(value: number, units: number, scale: number, mode: Mode): number {
  const count = countSteps(value, units, scale, mode);
  // A zero takes the value's sign.
  return count === 0 ? value * 0 : count * units / scale;
}

/** Which multiple `roundShort` gives, or its NaN. */
export function countSteps(value: number, units: number, scale: number, mode: Mode): number {
  if (!(Math.abs(value) * scale + units < FAST_BOUND)) return NaN;
  return isNearest(mode)
    ? countToNearest(value, units, scale, mode)
    : countDirected(value, units, scale, mode);
}

// These two estimate the count, and then settle it by comparing the value with the one tie or
// multiple that it could be mistaken for. `Number(condition)` needs no branch to be predicted.
function countToNearest(value: number, units: number, scale: number, mode: Mode): number {
  const below = Math.floor(value * scale / units);
  const tie = (below + 0.5) * units / scale;
  return value === tie ? breakTie(below, mode) : below + Number(value > tie);
}

function countDirected(value: number, units: number, scale: number, mode: Mode): number {
  const nearest = Math.floor(value * scale / units + 0.5);
  const multiple = nearest * units / scale;
  return goesUp(mode, value)
    ? nearest + Number(value > multiple)
    : nearest - Number(value < multiple);
}

function breakTie(below: number, mode: Mode): number {
  const negative = below < 0;
  const [inner, outer] = negative ? [below + 1, below] : [below, below + 1];
  return roundsAway(mode, negative, inner % 2 !== 0, HALF) ? outer : inner;
}

function roundLongToDigits(value: number, digits: number, mode: Mode): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  return numberOf(roundDecimal(decimalOf(value), digits, mode));
}

function roundLongToStep(value: number, size: number, mode: Mode): number {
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
