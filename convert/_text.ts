import { MIN_NORMAL } from "../numeric/decimal/_double.ts";
import { SHORT_DIGITS } from "../numeric/decimal/_scale.ts";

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
export function isShortText(text: string, value: number): boolean {
  return text.length <= SHORT_DIGITS && (Math.abs(value) >= MIN_NORMAL || text === "0");
}
