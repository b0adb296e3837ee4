// Decimals of any length, for what scaled doubles cannot hold.
import { decimalOf } from "./_digits.ts";
import type { Mode } from "./_mode.ts";
import { roundQuotient } from "./_quotient.ts";
import { POWERS_OF_TEN } from "./_scale.ts";

/** The exact value `coefficient * 10 ** exponent`. */
export interface BigDecimal {
  readonly coefficient: bigint;
  readonly exponent: number;
}

/** The decimal that a finite number prints as. */
export function bigDecimalOf(value: number): BigDecimal {
  const { negative, digits, exponent } = decimalOf(value);
  return { coefficient: negative ? -BigInt(digits) : BigInt(digits), exponent };
}

/** A whole number as a decimal. */
export function bigInteger(value: number | bigint): BigDecimal {
  return { coefficient: BigInt(value), exponent: 0 };
}

/** The double nearest to a decimal. */
export function doubleOf({ coefficient, exponent }: BigDecimal): number {
  const units = Number(coefficient);
  const dividesExactTerms = Number.isSafeInteger(units) && exponent <= 0 &&
    -exponent < POWERS_OF_TEN.length;
  return dividesExactTerms
    ? units / POWERS_OF_TEN[-exponent]
    : Number(`${coefficient}e${exponent}`);
}

/** The coefficient that the decimal has with an `exponent` no greater than its own. */
export function coefficientAt(decimal: BigDecimal, exponent: number): bigint {
  return timesPowerOfTen(decimal.coefficient, decimal.exponent - exponent);
}

export function plus(a: BigDecimal, b: BigDecimal): BigDecimal {
  const exponent = Math.min(a.exponent, b.exponent);
  return { coefficient: coefficientAt(a, exponent) + coefficientAt(b, exponent), exponent };
}

export function times(a: BigDecimal, b: BigDecimal): BigDecimal {
  return { coefficient: a.coefficient * b.coefficient, exponent: a.exponent + b.exponent };
}

/** `a / b` as a numerator and a denominator, not reduced. */
export function termsOf(a: BigDecimal, b: BigDecimal): [bigint, bigint] {
  const exponent = Math.min(a.exponent, b.exponent);
  return [coefficientAt(a, exponent), coefficientAt(b, exponent)];
}

/** `a / b` rounded to an integer. */
export function wholeQuotient(a: BigDecimal, b: BigDecimal, mode: Mode): bigint {
  const [numerator, denominator] = termsOf(a, b);
  return roundQuotient(numerator, denominator, mode);
}

function timesPowerOfTen(integer: bigint, places: number): bigint {
  if (places === 0) return integer;
  // Converting a double is several times as fast as raising a bigint.
  const isInTable = places < POWERS_OF_TEN.length;
  return integer * (isInTable ? BigInt(POWERS_OF_TEN[places]) : 10n ** BigInt(places));
}
