import { SHORT_DIGITS } from "../numeric/decimal/_scale.ts";

// Below this a double has fewer bits, and so holds fewer digits.
const SMALLEST_FULL_DOUBLE = 2.3e-308;

/** Any value as trimmed text. A value that cannot be turned into a string gives `""`. */
export function textOf(input: unknown): string {
  if (typeof input === "string") return input.trim();
  try {
    return String(input).trim();
  } catch {
    return "";
  }
}

/** Whether a decimal text is sure to lose no digit in its double, `value`. */
export function isShortDecimal(text: string, value: number): boolean {
  return text.length <= SHORT_DIGITS && (Math.abs(value) >= SMALLEST_FULL_DOUBLE || text === "0");
}
