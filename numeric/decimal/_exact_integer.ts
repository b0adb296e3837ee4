import { bigIntOf, decimalOf, decimalOfText } from "./_digits.ts";
import { scanDecimal } from "./_scan.ts";

/** The most digits that a bigint is built from, which keeps `1e999999999` from taking minutes. */
export const MAX_BIGINT_DIGITS = 100_000;

/** The integer that a number or a decimal text stands for exactly, or `null`. */
export function exactInteger(input: number | string): bigint | null {
  if (typeof input === "number") {
    if (!Number.isInteger(input)) return null;
    // Past 2 ** 53 the bits and the printed digits can be two different integers.
    const integer = BigInt(input);
    return Number.isSafeInteger(input) || integer === bigIntOf(decimalOf(input)) ? integer : null;
  }
  if (Number.isNaN(scanDecimal(input))) return null;
  const decimal = decimalOfText(input);
  const { digits, exponent } = decimal;
  return exponent >= 0 && digits.length + exponent <= MAX_BIGINT_DIGITS ? bigIntOf(decimal) : null;
}
