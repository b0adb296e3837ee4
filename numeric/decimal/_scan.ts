/** The powers of ten that a double holds exactly. */
// deno-fmt-ignore
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

// Up to this many digits fit a double exactly, so one division by an exact power rounds correctly.
const EXACT_DIGITS = 15;

const isDigit = (code: number) => code >= ZERO && code <= ZERO + 9;

/**
 * The one decimal scanner: an optional sign, digits with an optional point, and an optional
 * exponent. Gives what `Number(text)` gives for such a text, and NaN for any other.
 */
export function scanDecimal(text: string): number {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  const end = text.length;
  if (end - start > EXACT_DIGITS) return scanByEngine(text, start);

  let significand = 0;
  let point = -1;
  for (let i = start; i < end; i++) {
    // Looking the method up on `text` is slow once the engine has seen several kinds of string.
    const code = String.prototype.charCodeAt.call(text, i);
    if (isDigit(code)) significand = significand * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = i;
    else return scanByEngine(text, start);
  }
  if (end - start === (point < 0 ? 0 : 1)) return NaN;
  const magnitude = point < 0 ? significand : significand / POWERS_OF_TEN[end - point - 1];
  return first === MINUS ? -magnitude : magnitude;
}

// `Number` accepts our grammar and also surrounding space, `Infinity`, and 0x, 0o and 0b literals.
// Each of those shows in the first two characters or in the last.
function scanByEngine(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1) | 32;
  const last = text.charCodeAt(text.length - 1);
  const plain = (isDigit(first) || first === POINT) && (second < 97 || second === 101) &&
    (isDigit(last) || last === POINT);
  return plain ? Number(text) : NaN;
}
