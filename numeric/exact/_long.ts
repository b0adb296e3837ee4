// From an exact result of any length to the number that prints as it, or to an error.
import {
  type BigDecimal,
  bigDecimalOf,
  bigInteger,
  doubleOf,
  termsOf,
  times,
  wholeQuotient,
} from "../decimal/_big_decimal.ts";
import { type Decimal, decimalOf, makeDecimal, numberOf } from "../decimal/_digits.ts";
import { significantText } from "../decimal/_format.ts";
import type { Mode } from "../decimal/_mode.ts";
import { SHORT_BOUND } from "../decimal/_scale.ts";
import type { Step } from "../decimal/_step.ts";
import { magnitudeOf } from "../integer/_integer_math.ts";
import { shortResult } from "./_short.ts";
import { modeOf, type Options, stepToRoundTo } from "./options.ts";

/** The first digits of a quotient, and whether more follow. */
interface Digits {
  readonly decimal: Decimal;
  readonly isCut: boolean;
}

// More than any number prints, and as many as a message shows.
const SHOWN_DIGITS = 25;

// `String` writes a whole number of more digits with an exponent.
const PLAIN_DIGITS = 21;

// More places than lie between the greatest double and the least.
const DOUBLE_SPAN = 700;

/** `dividend / divisor`, rounded as the options say. Throws if no number prints as that. */
export function longResult(dividend: BigDecimal, divisor: bigint, options?: Options): number {
  const step = stepToRoundTo(options);
  if (!step) return printed(dividend, divisor);
  const mode = modeOf(options);
  if (step.isFraction) {
    // A result that is the double of a multiple counts as that multiple.
    const rounded = shortResult(numberPrinting(digitsOf(dividend, divisor)), options);
    return Number.isNaN(rounded) ? roundToFraction(dividend, divisor, step, mode) : rounded;
  }
  const { digits = 0, step: size } = options!;
  const unit = size === undefined ? { coefficient: 1n, exponent: -digits } : bigDecimalOf(size);
  return printed(roundToUnit(dividend, divisor, unit, mode), 1n);
}

function roundToFraction(dividend: BigDecimal, divisor: bigint, step: Step, mode: Mode): number {
  const scale = bigInteger(step.scale);
  const units = roundToUnit(times(dividend, scale), divisor, bigInteger(step.units), mode);
  return multipleOfFraction(units, step.scale);
}

/** `units / scale`: its double while that tells it from other multiples, and exact beyond. */
export function multipleOfFraction(units: BigDecimal, scale: number): number {
  const numerator = doubleOf(units);
  if (Math.abs(numerator) < SHORT_BOUND) return numerator / scale;
  return printed(units, BigInt(scale));
}

function roundToUnit(
  dividend: BigDecimal,
  divisor: bigint,
  unit: BigDecimal,
  mode: Mode,
): BigDecimal {
  const denominator = bigInteger(divisor * unit.coefficient);
  // A unit may be any distance from the value, as with `digits: 1e9`. Past these bounds, moving it
  // further changes neither the result nor whether a number prints as it.
  const coarsest = -digitCountBound(dividend.coefficient) - 1;
  const finest = DOUBLE_SPAN + 2 * digitCountBound(denominator.coefficient);
  const gap = Math.min(finest, Math.max(coarsest, dividend.exponent - unit.exponent));
  const count = wholeQuotient(
    { coefficient: dividend.coefficient, exponent: gap },
    denominator,
    mode,
  );
  const exponent = gap === finest ? dividend.exponent - gap : unit.exponent;
  return { coefficient: count * unit.coefficient, exponent };
}

/** The number that prints as `dividend / divisor`, or a `RangeError`. */
export function printed(dividend: BigDecimal, divisor: bigint): number {
  const digits = digitsOf(dividend, divisor);
  const value = numberPrinting(digits);
  if (!Number.isNaN(value)) return value;
  throw new RangeError(
    `Cannot give the exact result ${shown(digits)}: expected one that a number prints as. ` +
      "Round it with { digits }",
  );
}

function numberPrinting({ decimal, isCut }: Digits): number {
  if (!decimal.digits) return 0;
  const value = numberOf(decimal);
  if (isCut || !Number.isFinite(value)) return NaN;
  const { digits, exponent } = decimalOf(value);
  return digits === decimal.digits && exponent === decimal.exponent ? value : NaN;
}

function digitsOf({ coefficient, exponent }: BigDecimal, divisor: bigint): Digits {
  const places = SHOWN_DIGITS + digitCountBound(divisor) - digitCountBound(coefficient);
  const [numerator, denominator] = termsOf({ coefficient, exponent: places }, bigInteger(divisor));
  const quotient = numerator / denominator;
  return {
    decimal: makeDecimal(quotient < 0n, String(magnitudeOf(quotient)), exponent - places),
    isCut: quotient * denominator !== numerator,
  };
}

/** The count of decimal digits, or up to two more. Unlike counting them, this takes linear time. */
function digitCountBound(integer: bigint): number {
  return Math.ceil(magnitudeOf(integer).toString(16).length * Math.log10(16));
}

function shown({ decimal: { negative, digits, exponent }, isCut }: Digits): string {
  const power = digits.length + exponent - 1;
  // Zeros before a cut are digits of the result.
  const written = isCut ? digits.padEnd(SHOWN_DIGITS - 2, "0") + "…" : digits;
  return (negative ? "-" : "") + significantText({ digits: written, power }, PLAIN_DIGITS);
}
