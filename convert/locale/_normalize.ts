// Folds the many ways to type one character into one, without changing what the text means.

const INVISIBLE = /[\p{Bidi_C}\u200b\ufeff]/gu;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;
const SPACE = /\p{Zs}/gu;
const APOSTROPHE = /[\u2018\u2019\u02bc]/g;
const MINUS = /[\u2010-\u2013\u2212\ufe63]/g;
const PERCENT = /[\u066a\ufe6a]/g;
const NOT_ASCII = /\P{ASCII}/gu;
const ASCII_DIGIT = /\d/;
const ANY_DIGIT = /\p{Nd}/u;
const ASCII_ZERO = 0x30;

const NO_BREAK_SPACE = /[\u00a0\u202f]/g;
// Anything but Latin, Greek and Cyrillic text, currency signs and the two no-break spaces.
const MAY_NEED_FOLDING = /[^\t-\u02af\u0370-\u052f\u202f\u20a0-\u20c0]/;

/**
 * The text trimmed, with ASCII digits and symbols, or `null` if it has the digits of two scripts.
 * `letterDigits` holds a locale's own ten, for systems that Unicode does not class as digits.
 */
export function normalize(text: string, letterDigits: readonly string[]): string | null {
  // Most amounts need one pass at most, in place of eight.
  if (!MAY_NEED_FOLDING.test(text)) return text.replace(NO_BREAK_SPACE, " ").trim();
  return foldDigits(foldSymbols(text).trim(), letterDigits);
}

/** Drops direction marks and zero-width spaces. */
export function dropInvisible(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** Drops what is invisible, and folds full-width forms, spaces and signs, each to one character. */
export function foldSymbols(text: string): string {
  return dropInvisible(text)
    .replace(FULL_WIDTH, (char) => String.fromCharCode(char.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(SPACE, " ")
    .replace(APOSTROPHE, "'")
    .replace(MINUS, "-")
    .replace(PERCENT, "%");
}

function foldDigits(text: string, letterDigits: readonly string[]): string | null {
  // A script is known by the code point of its zero.
  const zeros = new Set<number>(ASCII_DIGIT.test(text) ? [ASCII_ZERO] : []);
  const folded = text.replace(NOT_ASCII, (char) => {
    if (letterDigits.includes(char)) {
      zeros.add(letterDigits[0].codePointAt(0)!);
      return String(letterDigits.indexOf(char));
    }
    if (!ANY_DIGIT.test(char)) return char;
    const code = char.codePointAt(0)!;
    const value = digitValue(code);
    zeros.add(code - value);
    return String(value);
  });
  return zeros.size > 1 ? null : folded;
}

// Unicode keeps each script's digits in a run from 0 to 9, and some runs touch.
function digitValue(code: number): number {
  let start = code;
  while (ANY_DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return (code - start) % 10;
}
