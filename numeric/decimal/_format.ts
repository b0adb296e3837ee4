// Exact decimal text. Ties go away from zero, and zero never has a sign.
import { type Decimal, decimalOf } from "./_digits.ts";
import { countSteps } from "./_round.ts";
import { roundDecimal } from "./_round_decimal.ts";
import {
  MAX_PLACES,
  placesBelow,
  POWERS_OF_TEN,
  SHORT_BOUND,
  SHORT_DIGITS,
  shortScale,
} from "./_scale.ts";
import { stepOfDigits } from "./_step.ts";

/** Digits, with the power of ten that the first of them has. */
interface Significant {
  readonly digits: string;
  readonly power: number;
}

// `Number#toPrecision` writes an exponent for a first digit below this power.
const LEAST_PLAIN_POWER = -6;

/** Text with `places` decimal places and no exponent. */
export function fixedText(value: number, places: number): string {
  const { scale } = stepOfDigits(places);
  const units = countSteps(Math.abs(value), 1, scale, "halfExpand");
  if (Number.isNaN(units)) return longFixedText(value, places);
  const sign = value < 0 && units > 0 ? "-" : "";
  if (places === 0) return sign + units;
  // Two small integers print faster than one large one can be cut in two.
  const whole = Math.floor(units / scale);
  return sign + whole + fractionText(units - whole * scale, places);
}

/** Text with one digit, `places` decimal places and an exponent. */
export function exponentialText(value: number, places: number): string {
  return signOf(value) + withExponent(roundToSignificant(Math.abs(value), places + 1));
}

/** Text with `count` significant digits, and an exponent where `Number#toPrecision` uses one. */
export function precisionText(value: number, count: number): string {
  return signOf(value) + significantText(roundToSignificant(Math.abs(value), count), count);
}

/** The digits in plain notation, unless they are tiny or over `wholeDigits` stand before the point. */
export function significantText(significant: Significant, wholeDigits: number): string {
  const { digits, power } = significant;
  if (power < LEAST_PLAIN_POWER || power >= wholeDigits) return withExponent(significant);
  if (power < 0) return `0.${"0".repeat(-power - 1)}${digits}`;
  return withPoint(digits.padEnd(power + 1, "0"), power + 1);
}

/** The number of decimal places. */
export function placesOf(value: number): number {
  const scale = shortScale(value);
  if (!Number.isNaN(scale)) return POWERS_OF_TEN.indexOf(scale);
  return Math.max(0, -decimalOf(value).exponent);
}

/** A point and `places` digits. */
function fractionText(units: number, places: number): string {
  const digits = `${units}`;
  return digits.length === places ? "." + digits : "." + digits.padStart(places, "0");
}

function longFixedText(value: number, places: number): string {
  const { digits, exponent } = roundDecimal(decimalOf(value), places, "halfExpand");
  const units = (digits + "0".repeat(exponent + places)).padStart(places + 1, "0");
  return (digits ? signOf(value) : "") + withPoint(units, units.length - places);
}

function roundToSignificant(magnitude: number, count: number): Significant {
  const power = leadingPowerByScaling(magnitude);
  const step = stepOfDigits(count - 1 - power);
  const units = countSteps(magnitude, step.units, step.scale, "halfExpand");
  if (Number.isNaN(units)) return roundLongToSignificant(magnitude, count);
  const digits = String(units);
  // 9.99 can round to 10.0, which has a digit too many.
  if (digits.length > count) return { digits: digits.slice(0, count), power: power + 1 };
  return { digits, power };
}

/** NaN outside 1e-7 to 1e15. One off only for a value that rounds to a power of ten either way. */
function leadingPowerByScaling(magnitude: number): number {
  const places = placesBelow(magnitude, SHORT_BOUND);
  return places >= 0 && places < MAX_PLACES ? SHORT_DIGITS - 1 - places : NaN;
}

function roundLongToSignificant(magnitude: number, count: number): Significant {
  const decimal = decimalOf(magnitude);
  const rounded = roundDecimal(decimal, count - 1 - leadingPower(decimal), "halfExpand");
  return { digits: rounded.digits.padEnd(count, "0"), power: leadingPower(rounded) };
}

function leadingPower({ digits, exponent }: Decimal): number {
  return digits ? digits.length + exponent - 1 : 0;
}

function signOf(value: number): string {
  return value < 0 ? "-" : "";
}

function withPoint(digits: string, point: number): string {
  return point < digits.length ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits;
}

function withExponent({ digits, power }: Significant): string {
  return `${withPoint(digits, 1)}e${power < 0 ? "" : "+"}${power}`;
}
