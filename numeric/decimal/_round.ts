// The rounding core. A number stands for the decimal that `String` prints for it.
import { refuse } from "../../internal/_message.ts";
import { asNumber } from "../_check.ts";
import { bigIntOf, type Decimal, decimalOf, makeDecimal, numberOf } from "./_digits.ts";
import { ABOVE_HALF, BELOW_HALF, EXACT, HALF, type Mode, roundsAway } from "./_mode.ts";
import { shortPlaces } from "./_scale.ts";
import { POWERS_OF_TEN } from "./_scan.ts";

// The fast path's bound on `|value| * scale + units`. Below it every multiple of half a step has
// at most 15 significant digits. Two such decimals never share a double, so comparing `value` with
// a multiple's correctly rounded double orders the two decimals exactly.
const FAST_BOUND = 1e14;

// Engines fold a local constant into compiled code, but load an import at each use.
const SCALES = POWERS_OF_TEN;

export function checkDigits(digits: number): void {
  if (!Number.isInteger(digits)) refuse("round to digits", digits, "an integer");
}

/** Checks its arguments and rounds in mode `halfCeil`. Small, so that a caller's loop inlines it. */
export function roundToNearest(value: number, digits = 0): number {
  if (typeof value === "number" && Number.isInteger(digits) && Math.abs(digits) <= 22) {
    const scale = SCALES[Math.abs(digits)];
    const scaled = digits < 0 ? value / scale : value * scale;
    const nearest = Math.floor(scaled + 0.5);
    // `scaled` is within 2 ** -52 of the scaled decimal, relatively. Further than that from a tie,
    // both have the same nearest integer. A zero takes the value's sign.
    if (Math.abs(scaled - nearest) + Math.abs(scaled) * 1e-15 < 0.5) {
      return nearest === 0 ? value * 0 : digits < 0 ? nearest * scale : nearest / scale;
    }
  }
  checkDigits(digits);
  // The plus tells the engine that both paths give a number, so that neither is boxed.
  return +roundToDigits(asNumber(value), digits, "halfCeil");
}

/** Rounds to `digits` decimal places, any integer. NaN and the infinities pass through. */
export function roundToDigits(value: number, digits: number, mode: Mode): number {
  if (digits >= 0 && digits < SCALES.length) {
    const scale = SCALES[digits];
    if (Math.abs(value) * scale + 1 < FAST_BOUND) return roundFast(value, 1, scale, mode);
  } else if (Math.abs(value) + SCALES[-digits] < FAST_BOUND) {
    return roundFast(value, SCALES[-digits], 1, mode);
  }
  if (value === 0 || !Number.isFinite(value)) return value;
  return numberOf(roundDecimal(decimalOf(value), digits, mode));
}

/** Rounds to a multiple of a finite `step` above 0. NaN and the infinities pass through. */
export function roundToStep(value: number, step: number, mode: Mode): number {
  const scale = SCALES[shortPlaces(step)];
  const units = Math.round(step * scale);
  if (Math.abs(value) * scale + units < FAST_BOUND) return roundFast(value, units, scale, mode);
  if (value === 0 || !Number.isFinite(value)) return value;

  const magnitude = decimalOf(Math.abs(value));
  const stepDecimal = decimalOf(step);
  const unit = Math.min(magnitude.exponent, stepDecimal.exponent);
  const size = bigIntOf(stepDecimal, unit);
  const twice = 2n * bigIntOf(magnitude, unit);
  const halves = twice / size;
  const rest = (halves & 1n ? HALF : EXACT) + (twice % size ? BELOW_HALF : EXACT);
  const away = roundsAway(mode, value < 0, (halves & 2n) > 0n, rest);
  return numberOf(makeDecimal(value < 0, String((halves / 2n + BigInt(away)) * size), unit));
}

// Rounds to a multiple of `units / scale`, both exact integers, within `FAST_BOUND`.
function roundFast(value: number, units: number, scale: number, mode: Mode): number {
  const magnitude = Math.abs(value);
  const nearest = Math.floor(magnitude * scale / units * 2 + 0.5);
  const mark = nearest * units / (2 * scale);
  const halves = nearest - Number(magnitude < mark);
  const rest = (halves & 1) * HALF + Number(magnitude !== mark);
  const away = roundsAway(mode, value < 0, (halves & 2) > 0, rest);
  return (Math.floor(halves / 2) + Number(away)) * units / scale * Math.sign(value);
}

/** Rounds digits as they are written to `places` decimal places, in linear time. */
export function roundDecimal(decimal: Decimal, places: number, mode: Mode): Decimal {
  const { negative, digits, exponent } = decimal;
  const keep = digits.length + exponent + places;
  if (!digits || keep >= digits.length) return decimal;

  let kept = "0" + digits.slice(0, Math.max(0, keep));
  const dropped = keep < 0 ? "0" : digits.slice(keep);
  const rest = dropped === "5" ? HALF : dropped > "5" ? ABOVE_HALF : BELOW_HALF;
  let last = kept.length - 1;
  // A unit of 1e400 overflows as any larger one would, and its exponent prints as digits.
  let unit = Math.min(400, -places);
  if (roundsAway(mode, negative, +kept[last] % 2 > 0, rest)) {
    for (; kept[last] === "9"; last--) unit++;
    kept = kept.slice(0, last) + (+kept[last] + 1);
  }
  return makeDecimal(negative, kept, unit);
}
