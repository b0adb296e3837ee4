// What durations and sizes share: an amount in decimal, times a unit, with nothing lost in binary.
import { refuse, refuseKind } from "../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../internal/_options.ts";
import {
  bigIntOf,
  type Decimal,
  decimalOf,
  decimalOfText,
  makeDecimal,
} from "../numeric/decimal/_digits.ts";
import { POWERS_OF_TEN, shortUnits } from "../numeric/decimal/_scale.ts";
import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { isShortText } from "./_text.ts";

/** The longest text of a quantity. With the exponent's three digits, it keeps bigints small. */
export const MAX_QUANTITY_LENGTH = 1000;

/** An amount as written, without a sign, and what one of its unit is worth. */
export interface Term {
  readonly amount: string;
  readonly unit: number;
}

/** The sum of each amount times its unit. */
export function exactTotal(terms: readonly Term[]): Decimal {
  const products = terms.map(({ amount, unit }) => times(decimalOfText(amount), decimalOf(unit)));
  const exponent = Math.min(...products.map((product) => product.exponent));
  const total = products.reduce((sum, product) => sum + bigIntOf(product, exponent), 0n);
  return makeDecimal(false, String(total), exponent);
}

function times(a: Decimal, b: Decimal): Decimal {
  return makeDecimal(false, String(BigInt(a.digits) * BigInt(b.digits)), a.exponent + b.exponent);
}

/**
 * The double nearest to a term's value, if that can be found without bigints, else NaN. The amount
 * is scaled to an integer first, so only the last division rounds, and never to a whole number.
 */
export function quickValue({ amount, unit }: Term): number {
  const value = scanDecimal(amount);
  if (!isShortText(amount, value) || !Number.isInteger(unit)) return NaN;
  const point = amount.indexOf(".");
  const scale = POWERS_OF_TEN[point < 0 ? 0 : amount.length - point - 1];
  const product = shortUnits(value, scale) * unit;
  return Number.isSafeInteger(product) ? product / scale : NaN;
}

/** Throws unless a quantity is one that can be read back, and its options are an object. */
export function checkFormatArguments(value: number, options: object, keys: OptionKeys): void {
  if (typeof value !== "number" || !(value >= 0 && value <= Number.MAX_SAFE_INTEGER)) {
    refuse("format", value, `a number from 0 to ${Number.MAX_SAFE_INTEGER}`);
  }
  if (typeof options !== "object" || options === null) {
    refuseKind("format with options", options, `{ ${Object.keys(keys).join(", ")} }`);
  }
  checkOptionKeys(options, keys);
}
