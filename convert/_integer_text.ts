import { scanDecimal } from "../numeric/decimal/_scan.ts";

const INTEGER_TEXT = /^[+-]?\d+$/;

/**
 * The one reader of integer text: an optional sign, then digits, with no space around them. Gives
 * NaN for any other text, and never -0. Past the safe range the result is inexact or infinite.
 */
export function scanInteger(text: string): number {
  if (!INTEGER_TEXT.test(text)) return NaN;
  const value = scanDecimal(text);
  return value === 0 ? 0 : value;
}
