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
import { type Decimal, decimalOf, makeDecimal, numberOf } from "./_digits.ts";
import { ABOVE_HALF, BELOW_HALF, HALF, type Mode, roundsAway } from "./_mode.ts";
import { nearestDouble, roundQuotient } from "./_quotient.ts";
import { MAX_PLACES } from "./_scale.ts";
import { POWERS_OF_TEN } from "./_scan.ts";
import { type Step, stepOf } from "./_step.ts";

// The bound on `|value| * scale + units` for rounding in doubles. Below it every multiple of half a
// step has at most 15 significant digits. Two such decimals never share a double, so comparing
// `value` with a multiple's correctly rounded double orders the two decimals exactly.
const FAST_BOUND = 1e14;

// Over four times the relative distance between a scaled double and the scaled decimal it prints.
const SCALING_ERROR = 1e-15;

// A unit of 1e400 overflows as any larger one would, and its exponent prints as digits.
const MAX_UNIT_EXPONENT = 400;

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
  return countSteps(value, units, scale, mode) * units / scale * Math.sign(value);
}

/** How many steps from 0 `roundShort` ends, in either direction; or its NaN. */
export function countSteps(value: number, units: number, scale: number, mode: Mode): number {
  const magnitude = Math.abs(value);
  if (!(magnitude * scale + units < FAST_BOUND)) return NaN;
  // The nearest multiple of half a step is the only one that the value could be mistaken for.
  const nearestHalves = Math.floor(2 * magnitude * scale / units + 0.5);
  const mark = nearestHalves * units / (2 * scale);
  // Counting with `Number(condition)` needs no branch, which random values would mispredict.
  const halves = nearestHalves - Number(magnitude < mark);
  const count = Math.floor(halves / 2);
  const rest = restAfterHalves(halves - 2 * count, magnitude !== mark);
  return count + Number(roundsAway(mode, value < 0, (count & 1) === 1, rest));
}

/** Rounds digits as they are written to `places` decimal places, in linear time. */
export function roundDecimal(decimal: Decimal, places: number, mode: Mode): Decimal {
  const { negative, digits, exponent } = decimal;
  const keptLength = digits.length + exponent + places;
  if (!digits || keptLength >= digits.length) return decimal;

  // The leading zero takes a carry out of the first digit.
  const kept = "0" + digits.slice(0, Math.max(0, keptLength));
  const rest = keptLength < 0 ? BELOW_HALF : restOfDigits(digits.slice(keptLength));
  const unit = Math.min(MAX_UNIT_EXPONENT, -places);
  let last = kept.length - 1;
  if (!roundsAway(mode, negative, Number(kept[last]) % 2 === 1, rest)) {
    return makeDecimal(negative, kept, unit);
  }
  while (kept[last] === "9") last--;
  const raised = kept.slice(0, last) + (Number(kept[last]) + 1);
  return makeDecimal(negative, raised, unit + kept.length - raised.length);
}

function restAfterHalves(halves: number, hasMore: boolean): number {
  return halves * HALF + Number(hasMore);
}

function restOfDigits(dropped: string): number {
  if (dropped === "5") return HALF;
  return dropped > "5" ? ABOVE_HALF : BELOW_HALF;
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
