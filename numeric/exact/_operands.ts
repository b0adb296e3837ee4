import { refuse, refuseKind } from "../../internal/_message.ts";
import { asFinite } from "../checks/_arguments.ts";
import { magnitudeOf } from "../integer/_integer_math.ts";
import type { BigDecimal } from "../decimal/_big_decimal.ts";

// Some engines hold no bigint of over 2 ** 20 bits, which is 315,652 digits.
const MAX_DIGITS = 300_000;

/** Throws for anything but a finite number. */
export function checkOperand(value: number): void {
  asFinite("compute with", value);
}

/** The items of a list, which must be finite numbers. */
export function asOperands(values: Iterable<number>): readonly number[] {
  const operands = asArray(values);
  for (let i = 0; i < operands.length; i++) checkOperand(operands[i]);
  return operands;
}

/** The items of any iterable but a string, with an array as it is. */
export function asArray(values: Iterable<number>): readonly number[] {
  return Array.isArray(values) ? values : collect(values);
}

function collect(values: Iterable<number>): number[] {
  if (typeof values !== "object" || typeof values?.[Symbol.iterator] !== "function") {
    refuseKind("compute with", values, "a list of numbers");
  }
  return Array.from(values);
}

/** How many digits a factor adds to a product. */
export function digitsAddedBy({ coefficient }: BigDecimal): number {
  return coefficient === 0n ? 0 : Math.log10(Number(magnitudeOf(coefficient)));
}

/** Throws for a product that would be too long to compute at once. */
export function checkProductLength(digits: number): void {
  if (digits > MAX_DIGITS) {
    refuse("compute a product of length", Math.ceil(digits), `at most ${MAX_DIGITS} digits`);
  }
}
