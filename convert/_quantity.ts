// What durations and sizes share: an amount in decimal, times a unit, with nothing lost in binary.
import { bigIntOf, type Decimal, decimalOfText, makeDecimal } from "../numeric/decimal/_digits.ts";
import { shortUnits } from "../numeric/decimal/_scale.ts";
import { POWERS_OF_TEN, scanDecimal } from "../numeric/decimal/_scan.ts";
import { isShortDecimal } from "./_text.ts";

/** The longest text of a quantity. With the exponent's three digits, it keeps bigints small. */
export const MAX_QUANTITY_LENGTH = 1000;

/** An amount as written, without a sign, and what one of its unit is worth. */
export interface Term {
  readonly amount: string;
  readonly unit: number;
}

/** The sum of each amount times its unit. */
export function exactTotal(terms: readonly Term[]): Decimal {
  const amounts = terms.map(({ amount }) => decimalOfText(amount));
  const exponent = Math.min(...amounts.map((amount) => amount.exponent));
  let total = 0n;
  amounts.forEach((amount, i) => total += bigIntOf(amount, exponent) * BigInt(terms[i].unit));
  return makeDecimal(false, String(total), exponent);
}

/**
 * The double nearest to a term's value, if that can be found without bigints, else NaN. The amount
 * is scaled to an integer first, so only the last division rounds, and never to a whole number.
 */
export function quickValue({ amount, unit }: Term): number {
  const value = scanDecimal(amount);
  if (!isShortDecimal(amount, value)) return NaN;
  const point = amount.indexOf(".");
  const scale = POWERS_OF_TEN[point < 0 ? 0 : amount.length - point - 1];
  const product = shortUnits(value, scale) * unit;
  return Number.isSafeInteger(product) ? product / scale : NaN;
}
