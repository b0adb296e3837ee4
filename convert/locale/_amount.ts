// Takes a text apart, up to the question of what its separators mean.
import { type Affixes, readAffixes } from "./_affixes.ts";
import { normalize } from "./_normalize.ts";
import { isDigitAt } from "./_notation.ts";
import { invalid, isRefusal, type Refusal } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";
import { endsWithLetter } from "./_units.ts";

/** A number as it was written, in its parts. */
export interface Amount extends Affixes {
  /** The digits, with whatever stands between them. */
  readonly figure: string;
  /** Such as `e-3`, or empty. */
  readonly exponent: string;
  /** What stood before a dash for no cents, as in `12,-`, `12.-`, `12/-` and `12:-`, or empty. */
  readonly beforeDash: string;
}

const NO_DIGITS: readonly string[] = [];
const DECIMAL_SEPARATORS = ".,\u066b";
const EXPONENT = /e[+-]?\d+$/i;
const DASH_FOR_NO_CENTS = /^[.,/:][-\u2014=]{1,2}(?!-)/;
// Such as -, --, and -,-- with a dash for the cents too.
const DASH_FOR_NO_AMOUNT = /[-\u2014\u2015]+(?:[.,][-\u2014\u2015]+)?/;
const DIGIT_OR_PLUS = /[\d+]/;
const RUPEE_SIGN = /[₹₨৳]$/;
const LEADING_ZERO = /^0\d/;
const CENTS_ALONE = /^[.,]\d\d$/;
const DIGIT_OR_SIGN = /[\d+\-()]/;
const HIDDEN_UNIT = "\ufffc";

export function readAmount(original: string, settings: Settings): Amount | Refusal {
  let text = normalize(original, settings.conventions?.letterDigits ?? NO_DIGITS);
  if (text === null) return invalid("the digits of one script");
  if (text === "") return { code: "empty", expected: "a number" };

  // The 2 of m2 is no part of the number, and the parentheses of dB(A) are no sign.
  const hidden = settings.units && unitToHide(text, settings);
  if (hidden) text = text.replace(hidden, HIDDEN_UNIT);
  const restore = hidden ? (unit: string) => unit.replace(HIDDEN_UNIT, () => hidden) : undefined;

  let start = 0;
  while (start < text.length && !isDigitAt(text, start)) start++;
  if (start === text.length) return invalid("digits");
  let end = text.length;
  while (!isDigitAt(text, end - 1)) end--;
  if (start > 0 && startsFraction(text, start - 1, settings)) start--;
  if (end === text.length - 1 && text[end] === ".") end++;

  const prefix = text.slice(0, start);
  const dash = end < text.length ? DASH_FOR_NO_CENTS.exec(text.slice(end))?.[0] ?? "" : "";
  const affixes = readAffixes(prefix, text.slice(end + dash.length), settings, restore);
  if (isRefusal(affixes)) return affixes;

  const digits = text.slice(start, end);
  const exponent = EXPONENT.exec(digits)?.[0] ?? "";
  if (exponent && dash) return invalid("an exponent or a dash for no cents, not both");
  const amount: Amount = {
    negative: affixes.negative,
    units: affixes.units,
    figure: digits.slice(0, digits.length - exponent.length),
    exponent,
    beforeDash: dash.slice(0, 1),
  };
  return doubtAboutFraction(prefix, amount) ?? amount;
}

/** Whether a dash stands in place of the digits, as it does in accounts where there is no amount. */
export function isDashAlone(original: string, settings: Settings): boolean {
  const text = normalize(original, NO_DIGITS);
  if (text === null || DIGIT_OR_PLUS.test(text)) return false;
  const amount = readAmount(text.replace(DASH_FOR_NO_AMOUNT, "0"), settings);
  return !isRefusal(amount) && amount.figure === "0";
}

/** The longest of the caller's units in the text, among those with a digit or a sign. */
function unitToHide(text: string, { units = [] }: Settings): string {
  let longest = "";
  for (const { name } of units) {
    if (name.length > longest.length && DIGIT_OR_SIGN.test(name) && text.includes(name)) {
      longest = name;
    }
  }
  return longest;
}

// The point of $.50 does, and that of Rs.500 ends a word. Rs,500 may be a typo for the latter, so
// there a comma needs a locale to vouch for it.
function startsFraction(text: string, index: number, { conventions }: Settings): boolean {
  if (!DECIMAL_SEPARATORS.includes(text[index])) return false;
  // The slash is that of S/. and B/., which are abbreviations too.
  const endsWord = text[index - 1] === "/" || endsWithLetter(text.slice(0, index));
  return !endsWord || (text[index] !== "." && conventions !== null);
}

// Some habits leave it open whether a separator before the digits starts a fraction.
function doubtAboutFraction(prefix: string, { figure, units }: Amount): Refusal | undefined {
  // ₹.500 is written after the pattern of Rs.500, and USD.05 after that of $.05.
  const isPointInDoubt = figure[0] === "."
    ? RUPEE_SIGN.test(prefix)
    : prefix.endsWith(".") && LEADING_ZERO.test(figure);
  if (isPointInDoubt) {
    return { code: "ambiguous", expected: "0 before the point of a fraction, or no point" };
  }
  if (!prefix.endsWith("-") || !CENTS_ALONE.test(figure)) return undefined;

  // Fr. -.50 is half a franc on a price tag, as -,50 € is half a euro.
  const codes = units[0]?.unit.codes ?? [];
  const mayDashBeZero = codes[0] === "CHF" || (codes.length > 0 && figure[0] === ",");
  if (!mayDashBeZero) return undefined;
  return { code: "ambiguous", expected: "0 before the cents, since the dash may stand for it" };
}
