// Ratios from and to decimals and text.
import { magnitudeOf } from "../../integer/_integer_math.ts";
import { decimalOf, decimalOfText, fractionOf } from "../../decimal/_digits.ts";
import type { Mode } from "../../decimal/_mode.ts";
import { roundQuotient } from "../../decimal/_quotient.ts";
import { shortScale, shortUnits } from "../../decimal/_scale.ts";
import { scanDecimal } from "../../decimal/_scan.ts";
import type { Ratio } from "../_value_types.ts";
import { reduced } from "./_terms.ts";

// Both keep a short text, such as "1e999999999", from asking for a huge bigint.
const MAX_TEXT_LENGTH = 10_000;
const MAX_EXPONENT = 10_000;

// "3/4" or "1 3/4": a sign, the whole part of a mixed number, the numerator and the denominator.
const FRACTION = /^([+-]?)(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)$/;

/** The decimal that a finite number prints as, not yet in lowest terms. */
export function termsOfNumber(value: number): Ratio {
  const scale = shortScale(value);
  const [numerator, denominator] = Number.isNaN(scale)
    ? fractionOf(decimalOf(value))
    : [BigInt(shortUnits(value, scale)), BigInt(scale)];
  return { numerator, denominator };
}

/** The ratio that a trimmed text spells, or `null`. */
export function ratioOfText(text: string): Ratio | null {
  if (text.length > MAX_TEXT_LENGTH) return null;
  return text.includes("/") ? readFraction(text) : readDecimal(text);
}

/** Text with `places` decimal places, and no sign where all of its digits are 0. */
export function fixedText({ numerator, denominator }: Ratio, places: number, mode: Mode): string {
  const units = roundQuotient(numerator * 10n ** BigInt(places), denominator, mode);
  const sign = units < 0n ? "-" : "";
  const digits = String(magnitudeOf(units)).padStart(places + 1, "0");
  if (places === 0) return sign + digits;
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function readFraction(text: string): Ratio | null {
  const match = FRACTION.exec(text);
  if (match === null) return null;
  const [, sign, whole, above, below] = match;
  const denominator = BigInt(below);
  if (denominator === 0n) return null;
  const magnitude = whole ? BigInt(whole) * denominator + BigInt(above) : BigInt(above);
  return reduced(sign === "-" ? -magnitude : magnitude, denominator);
}

function readDecimal(text: string): Ratio | null {
  if (Number.isNaN(scanDecimal(text))) return null;
  const decimal = decimalOfText(text);
  return Math.abs(decimal.exponent) > MAX_EXPONENT ? null : reduced(...fractionOf(decimal));
}
