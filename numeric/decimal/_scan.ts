import { POWERS_OF_TEN, SHORT_DIGITS } from "./_scale.ts";

// Character codes.
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const UPPER_E = 0x45;
const LOWER_E = 0x65;

const isDigit = (code: number) => code >= ZERO && code <= NINE;
const isDigitOrPoint = (code: number) => isDigit(code) || code === POINT;

/**
 * The one decimal scanner: an optional sign, digits with an optional point, and an optional
 * exponent. Gives what `Number(text)` gives for such a text, and NaN for any other.
 */
export function scanDecimal(text: string): number {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  const end = text.length;
  // The digits of a short decimal fit a double exactly, so one division rounds it correctly.
  if (end - start > SHORT_DIGITS) return scanByEngine(text, start);

  let significand = 0;
  let point = -1;
  for (let i = start; i < end; i++) {
    // Looking the method up on `text` is slow once the engine has seen several kinds of string.
    const code = String.prototype.charCodeAt.call(text, i);
    if (isDigit(code)) significand = significand * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = i;
    else return scanByEngine(text, start);
  }
  const hasPoint = point >= 0;
  const digitCount = hasPoint ? end - start - 1 : end - start;
  if (digitCount === 0) return NaN;
  const magnitude = hasPoint ? significand / POWERS_OF_TEN[end - point - 1] : significand;
  return first === MINUS ? -magnitude : magnitude;
}

// `Number` accepts our grammar and also surrounding space, `Infinity`, and 0x, 0o and 0b literals.
// Each of those shows in the first two characters or in the last.
function scanByEngine(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1);
  const last = text.charCodeAt(text.length - 1);
  const mayMarkRadix = second > NINE && second !== LOWER_E && second !== UPPER_E;
  return isDigitOrPoint(first) && !mayMarkRadix && isDigitOrPoint(last) ? Number(text) : NaN;
}
