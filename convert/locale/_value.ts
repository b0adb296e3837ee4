// From an amount to its value, in a locale or in each notation that it could be in.
import { decimalOf, decimalOfText, numberOf } from "../../numeric/decimal/_digits.ts";
import { POWERS_OF_TEN, SHORT_DIGITS } from "../../numeric/decimal/_scale.ts";
import { scanDecimal } from "../../numeric/decimal/_scan.ts";
import { show } from "../../internal/_message.ts";
import type { Amount } from "./_amount.ts";
import type { Conventions } from "./_conventions.ts";
import {
  DECIMAL_COMMA,
  DECIMAL_POINT,
  endOfWholePart,
  joinedDigits,
  type Notation,
} from "./_notation.ts";
import { invalid, type Refusal } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";
import { PERCENT } from "./_units.ts";

/** What an amount means in one notation. `null` says that it is not written in that one. */
type Interpretation = number | Refusal | null;

const TOO_LARGE: Refusal = { code: "range", expected: "a magnitude below 1.8e308" };
const TOO_MANY_DIGITS: Refusal = {
  code: "range",
  expected: "a whole number that keeps its digits, as all do up to 9007199254740991",
};
const NO_NOTATION: Refusal = {
  code: "invalid",
  expected:
    "one kind of separator between whole groups of digits, and at most one decimal separator",
};
const HAS_EXPONENT = /e/i;
const NOT_DIGITS = /\D/g;
const MAX_CENT_DIGITS = 2;

export function isPercentage({ units }: Amount): boolean {
  return units.length > 0 && units[0].unit === PERCENT;
}

export function valueIn(notation: Notation, amount: Amount): Interpretation {
  const { figure, exponent, beforeDash } = amount;
  const point = endOfWholePart(figure, notation);
  if (point < 0) return null;
  const places = Math.max(0, figure.length - point - 1);
  if (beforeDash && point < figure.length && !mayFollowCents(beforeDash, places)) return null;

  // Both operands are exact, so the division rounds as the scanner does, and no text is built.
  const magnitude = figure.length <= SHORT_DIGITS && exponent === ""
    ? joinedDigits(figure) / POWERS_OF_TEN[isPercentage(amount) ? places + 2 : places]
    : longMagnitude(amount, point);
  return amount.negative && typeof magnitude === "number" ? -magnitude : magnitude;
}

function longMagnitude(amount: Amount, point: number): number | Refusal {
  const { figure, exponent } = amount;
  const whole = figure.slice(0, point).replace(NOT_DIGITS, "");
  const text = `${whole}.${figure.slice(point + 1)}${exponent}`;
  return valueInRange(isPercentage(amount) ? hundredthOf(text) : scanDecimal(text), text);
}

/** The value of a decimal text, unless a double cannot stand for it. */
export function valueInRange(value: number, text: string): number | Refusal {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (!Number.isFinite(value)) return TOO_LARGE;
  // A fraction or an exponent marks a measurement, for which the nearest double is right.
  const written = decimalOfText(text);
  if (written.exponent < 0 || HAS_EXPONENT.test(text)) return value;
  return written.digits === decimalOf(value).digits ? value : TOO_MANY_DIGITS;
}

/** `pointsSplitGroups` says that other text of the same source has shown so. */
export function valueInLocale(
  amount: Amount,
  conventions: Conventions,
  pointsSplitGroups = false,
): number | Refusal {
  const notations = notationsFor(amount, conventions);
  for (const notation of notations) {
    const reading = valueIn(notation, amount);
    if (reading !== null) return reading;
  }
  // People put points between groups also where their locale prints spaces.
  const hasDecimalComma = conventions.notations[0].decimalSeparators === ",";
  if (hasDecimalComma && (pointsSplitGroups || showsPointGroups(amount))) {
    const reading = amount.figure.includes(".") ? valueIn(DECIMAL_COMMA, amount) : null;
    if (reading !== null) return reading;
  }
  const group = show(notations[0].groupSeparators[0]);
  const decimal = show(notations[0].decimalSeparators);
  return invalid(
    `${group} only between whole groups of digits, and ${decimal} as the decimal separator`,
  );
}

/** Whether the amount has points that cannot be decimal ones, as in `1.234,50` and `1.234.567`. */
export function showsPointGroups(amount: Amount): boolean {
  return amount.figure.includes(".") && valueIn(DECIMAL_COMMA, amount) !== null &&
    valueIn(DECIMAL_POINT, amount) === null;
}

/** The value that the readings with a decimal point and a decimal comma leave, if it is one. */
export function onlyValue(
  first: Interpretation,
  second: Interpretation,
  settings: Settings,
): number | Refusal {
  if (first === null || second === null || first === second) return first ?? second ?? NO_NOTATION;
  if (typeof first !== "number") return first;
  if (typeof second !== "number") return second;
  const [larger, smaller] = Math.abs(first) > Math.abs(second) ? [first, second] : [second, first];
  const remedy = settings.locale === undefined ? "; set the locale option" : "";
  return { code: "ambiguous", expected: `one reading, not ${larger} or ${smaller}${remedy}` };
}

function notationsFor({ figure, units }: Amount, conventions: Conventions): readonly Notation[] {
  // Cape Verde prints the sign of its escudo as the decimal separator, and no symbol beside it.
  const code = units.length > 0 ? units[0].unit.codes[0] : figure.includes("$") ? "CVE" : undefined;
  return code === undefined ? conventions.notations : conventions.moneyNotations(code);
}

// The dash stands in place of a fraction, though India also writes /- after the cents.
function mayFollowCents(beforeDash: string, places: number): boolean {
  return beforeDash === "/" && places <= MAX_CENT_DIGITS;
}

// Dividing by 100 would round twice.
function hundredthOf(text: string): number {
  return HAS_EXPONENT.test(text) ? numberOf(decimalOfText(text), -2) : scanDecimal(text + "e-2");
}
