// Exact decimal text. Ties go away from zero, and zero never has a sign.
import { type Decimal, decimalOf } from "./_digits.ts";
import { roundDecimal } from "./_round.ts";

/** Text with `places` decimal places and no exponent. */
export function fixedText(value: number, places: number): string {
  const rounded = roundDecimal(decimalOf(value), places, "halfExpand");
  const scaled = (rounded.digits + "0".repeat(rounded.exponent + places)).padStart(places + 1, "0");
  return withPoint(rounded, scaled, scaled.length - places);
}

/** Text with one digit, `places` decimal places and an exponent. */
export function exponentialText(value: number, places: number): string {
  const rounded = roundToSignificant(value, places + 1);
  const power = leadingPower(rounded);
  const significand = withPoint(rounded, rounded.digits.padEnd(places + 1, "0"), 1);
  return `${significand}e${power < 0 ? "" : "+"}${power}`;
}

/** Text with `count` significant digits, and an exponent where `Number#toPrecision` uses one. */
export function precisionText(value: number, count: number): string {
  const power = leadingPower(roundToSignificant(value, count));
  return power < -6 || power >= count
    ? exponentialText(value, count - 1)
    : fixedText(value, count - 1 - power);
}

/** The number of decimal places. */
export function placesOf(value: number): number {
  return Math.max(0, -decimalOf(value).exponent);
}

function roundToSignificant(value: number, count: number): Decimal {
  const decimal = decimalOf(value);
  return roundDecimal(decimal, count - 1 - leadingPower(decimal), "halfExpand");
}

function leadingPower({ digits, exponent }: Decimal): number {
  return digits ? digits.length + exponent - 1 : 0;
}

function withPoint({ negative, digits }: Decimal, text: string, point: number): string {
  const fraction = point < text.length ? "." + text.slice(point) : "";
  return (negative && digits ? "-" : "") + text.slice(0, point) + fraction;
}
