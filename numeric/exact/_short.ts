// Arithmetic on scaled integers in doubles. Each function gives the exact result, or NaN where an
// operand or the result is not short. A short result is a number that prints as it.
import { withoutNegativeZero } from "../decimal/_double.ts";
import { roundShort } from "../decimal/_round.ts";
import { FOUR_PLACES, MAX_SCALE, SHORT_BOUND, shortScale, shortUnits } from "../decimal/_scale.ts";
import type { Rounding } from "./_rounding.ts";

// Past this exponent only the powers of 0, 1 and -1 are short.
const MAX_SHORT_EXPONENT = 49;

export function shortSum(a: number, b: number): number {
  const units = shortUnits(a, FOUR_PLACES) + shortUnits(b, FOUR_PLACES);
  return Math.abs(units) < SHORT_BOUND ? units / FOUR_PLACES : sumAtOwnScale(a, b);
}

export function shortProduct(a: number, b: number): number {
  const units = shortUnits(a, FOUR_PLACES) * shortUnits(b, FOUR_PLACES);
  return Math.abs(units) < SHORT_BOUND
    ? units / (FOUR_PLACES * FOUR_PLACES)
    : productAtOwnScales(a, b);
}

/** A lone factor is its own product, short or not. */
export function shortProductOfAll(factors: readonly number[]): number {
  let product = factors.length === 0 ? 1 : factors[0];
  for (let i = 1; i < factors.length; i++) product = shortProduct(product, factors[i]);
  return product;
}

export function shortPower(base: number, exponent: number): number {
  if (exponent < 0 || exponent > MAX_SHORT_EXPONENT) return NaN;
  const baseScale = shortScale(base);
  const baseUnits = shortUnits(base, baseScale);
  let units = 1;
  let scale = 1;
  // Engines need not get `**` right, even where the result is an exact integer.
  for (let i = 0; i < exponent; i++) {
    units *= baseUnits;
    scale *= baseScale;
  }
  return unscaled(units, scale);
}

/** The quotient of a divisor other than 0, rounded if that is asked for. */
export function shortQuotient(a: number, b: number, rounding?: Rounding): number {
  const scale = Math.max(shortScale(a), shortScale(b));
  const numerator = shortUnits(a, scale);
  const quotient = numerator / shortUnits(b, scale);
  const resultScale = rounding?.step.scale ?? shortScale(quotient);
  // While this product is short, the quotient shares its double with no other multiple of half a
  // step, so the double can stand in for it.
  const canStandIn = Math.abs(numerator) * resultScale < SHORT_BOUND;
  return canStandIn ? shortResult(quotient, rounding) : NaN;
}

/** An exact result, rounded if that is asked for. NaN passes, and -0 becomes 0. */
export function shortResult(exact: number, rounding?: Rounding): number {
  return withoutNegativeZero(rounding ? roundShort(exact, rounding.step, rounding.mode) : exact);
}

function sumAtOwnScale(a: number, b: number): number {
  const scale = Math.max(shortScale(a), shortScale(b));
  return unscaled(shortUnits(a, scale) + shortUnits(b, scale), scale);
}

function productAtOwnScales(a: number, b: number): number {
  const scaleOfA = shortScale(a);
  const scaleOfB = shortScale(b);
  return unscaled(shortUnits(a, scaleOfA) * shortUnits(b, scaleOfB), scaleOfA * scaleOfB);
}

function unscaled(units: number, scale: number): number {
  return Math.abs(units) < SHORT_BOUND && scale <= MAX_SCALE ? units / scale : NaN;
}
