import { bigIntOf, decimalOf, decimalOfText } from "./_digits.ts";
import { scanDecimal } from "./_scan.ts";

/** The most digits that a bigint is built from, which keeps `1e999999999` from taking minutes. */
export const MAX_BIGINT_DIGITS = 100_000;

const DIGITS_ALONE = /^-?\d+$/;

/**
 * The integer that a number is, or `null`. Past `2 ** 53` its bits and its printed digits can be two
 * different integers, as for an id that JSON has rounded, and then neither can be trusted.
 */
export function exactIntegerOf(value: number): bigint | null {
  if (!Number.isInteger(value)) return null;
  const integer = BigInt(value);
  return Number.isSafeInteger(value) || integer === bigIntOf(decimalOf(value)) ? integer : null;
}

/** The integer that a trimmed decimal text spells exactly, or `null`. */
export function exactIntegerOfText(text: string): bigint | null {
  if (text.length <= MAX_BIGINT_DIGITS && DIGITS_ALONE.test(text)) return BigInt(text);
  if (Number.isNaN(scanDecimal(text))) return null;
  const decimal = decimalOfText(text);
  const { digits, exponent } = decimal;
  return exponent >= 0 && digits.length + exponent <= MAX_BIGINT_DIGITS ? bigIntOf(decimal) : null;
}
