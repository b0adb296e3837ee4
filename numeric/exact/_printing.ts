// From an exact value to the number that prints as it, or to an error that says what to do.
import { type BigDecimal, bigInteger, termsOf } from "../decimal/_big_decimal.ts";
import { type Decimal, decimalOf, makeDecimal, numberOf } from "../decimal/_digits.ts";
import { significantText } from "../decimal/_format.ts";
import { SHORT_DIGITS } from "../decimal/_scale.ts";
import { magnitudeOf } from "../integer/_integer_math.ts";

/** The exact value `dividend / divisor`. */
export interface Rational {
  readonly dividend: BigDecimal;
  readonly divisor: bigint;
}

/** The first digits of a value that no number prints as, and whether more follow. */
export interface Unprintable {
  readonly decimal: Decimal;
  readonly isCut: boolean;
}

/** The number that prints as a result, if there is one. */
export type Outcome = number | Unprintable;

// More than any number prints, and as many as a message shows.
const SHOWN_DIGITS = 25;

// `String` writes a whole number of more digits with an exponent.
const PLAIN_DIGITS = 21;

// Nearer to 0 than this many places, numbers hold fewer than 15 digits.
const MAX_FULL_PLACES = 307;

export function rationalOf(dividend: BigDecimal): Rational {
  return { dividend, divisor: 1n };
}

export function outcomeOf({ dividend: { coefficient, exponent }, divisor }: Rational): Outcome {
  if (coefficient === 0n) return 0;
  const places = SHOWN_DIGITS + digitCountBound(divisor) - digitCountBound(coefficient);
  const [numerator, denominator] = termsOf({ coefficient, exponent: places }, bigInteger(divisor));
  const quotient = numerator / denominator;
  const decimal = makeDecimal(quotient < 0n, String(magnitudeOf(quotient)), exponent - places);
  const isCut = quotient * denominator !== numerator;
  const value = numberOf(decimal);
  return !isCut && printsAs(value, decimal) ? value : { decimal, isCut };
}

/** Passes a number through. The error for anything else ends in `hint`, if it was not rounded. */
export function asResult(outcome: Outcome, wasRounded: boolean, hint = ""): number {
  if (typeof outcome === "number") return outcome;
  throw new RangeError(
    `Cannot give the exact result ${shown(outcome)}: expected one that a number prints as. ` +
      adviceFor(outcome.decimal, wasRounded) + (wasRounded ? "" : hint),
  );
}

/** The count of decimal digits, or up to two more. Unlike counting them, this takes linear time. */
export function digitCountBound(integer: bigint): number {
  return Math.ceil(magnitudeOf(integer).toString(16).length * Math.log10(16));
}

function printsAs(value: number, decimal: Decimal): boolean {
  if (!Number.isFinite(value)) return false;
  const { digits, exponent } = decimalOf(value);
  return digits === decimal.digits && exponent === decimal.exponent;
}

function adviceFor(decimal: Decimal, wasRounded: boolean): string {
  if (!Number.isFinite(numberOf(decimal))) {
    return "It is too large for a number at any { digits }, so compute it with Num.Ratio";
  }
  if (!wasRounded) return "Round it with { digits }";
  const wholeDigits = decimal.digits.length + decimal.exponent;
  const places = Math.min(SHORT_DIGITS - wholeDigits, MAX_FULL_PLACES);
  return `A number holds ${SHORT_DIGITS} digits for certain, so keep { digits } at ${places} ` +
    "or below, or compute it with Num.Ratio";
}

function shown({ decimal: { negative, digits, exponent }, isCut }: Unprintable): string {
  const power = digits.length + exponent - 1;
  // Zeros before a cut are digits of the result.
  const written = isCut ? digits.padEnd(SHOWN_DIGITS - 2, "0") + "…" : digits;
  return (negative ? "-" : "") + significantText({ digits: written, power }, PLAIN_DIGITS);
}
