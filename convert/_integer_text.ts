const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;

/**
 * The one reader of integer text: an optional sign, then digits, with no space around them. Gives
 * NaN for any other text, and never -0. Past the safe range the result is inexact or infinite.
 */
export function scanInteger(text: string): number {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  if (start === text.length) return NaN;
  let magnitude = 0;
  for (let i = start; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    magnitude = magnitude * 10 + digit;
  }
  // Past the safe range each step above rounds, and the engine rounds only once.
  if (magnitude > Number.MAX_SAFE_INTEGER) return Number(text);
  return first === MINUS && magnitude !== 0 ? -magnitude : magnitude;
}
