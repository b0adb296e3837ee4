// Decimals as whole numbers of units, held in doubles: 19.99 is 1999 units at the scale 100.
import { decimalOf, numberOf } from "./_digits.ts";

/** The powers of ten that a double holds exactly. */
// deno-fmt-ignore
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
  1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/** A short decimal has at most 15 digits. No two of them share a double, so each prints as itself. */
export const SHORT_BOUND = 1e15;
export const SHORT_DIGITS = 15;

/** The greatest power of ten that a double holds exactly, and its exponent. */
export const MAX_SCALE = 1e22;
export const MAX_PLACES = 22;

/** Most amounts and rates have up to four places. Trying that scale first spares a search. */
export const FOUR_PLACES = 1e4;

// Scaling can move a value by two units, so this near to 2 ** 53 only its digits tell if it is safe.
const SURELY_SAFE = 9_007_199_254_740_988;
const PERHAPS_SAFE = 9_007_199_254_740_996;

// Engines fold a local constant into compiled code, but load an export at each use.
const SCALES = POWERS_OF_TEN;

/** `value * scale` for a power of ten that makes it a whole number of up to 15 digits; else NaN. */
export function shortUnits(value: number, scale: number): number {
  // Unlike `Math.round`, this compiles to code without a branch.
  const units = Math.floor(value * scale + 0.5);
  return units / scale === value && Math.abs(units) < SHORT_BOUND ? units : NaN;
}

/** The least power of ten, up to 1e22, at which `shortUnits` reads `value`; else NaN. */
export function shortScale(value: number): number {
  for (let scale = 1; scale <= MAX_SCALE && Math.abs(value) * scale < SHORT_BOUND; scale *= 10) {
    if (!Number.isNaN(shortUnits(value, scale))) return scale;
  }
  return NaN;
}

/** Whether `value` is finite and prints with at most 15 significant digits. */
export function printsShort(value: number): boolean {
  const places = placesBelow(Math.abs(value), SHORT_BOUND);
  const scalesToEveryDigit = places >= 0 && places < MAX_PLACES;
  return scalesToEveryDigit
    ? !Number.isNaN(shortUnits(value, SCALES[places]))
    : hasFewDigits(value);
}

/** The most places, up to 22, that `magnitude` can be scaled by and stay below `bound`; else -1. */
export function placesBelow(magnitude: number, bound: number): number {
  // Values of ordinary size end near the start of this search.
  let places = 13;
  while (places < MAX_PLACES && magnitude * SCALES[places + 1] < bound) places++;
  while (places >= 0 && !(magnitude * SCALES[places] < bound)) places--;
  return places;
}

/**
 * The greatest power of ten that scales `magnitude` to no more than a safe integer, or NaN where
 * that takes its digits to tell.
 */
export function safeScale(magnitude: number): number {
  const places = placesBelow(magnitude, PERHAPS_SAFE);
  if (places < 0 || places === MAX_PLACES) return NaN;
  const scale = SCALES[places];
  return magnitude * scale < SURELY_SAFE ? scale : NaN;
}

/** The decimal that `value` prints times a scale from `safeScale`, if that is whole; else NaN. */
export function safeUnits(value: number, scale: number): number {
  // Two decimals of 16 digits can share a double. It prints as the shorter, or else the nearer.
  const product = value * scale;
  const shorter = Math.floor(product * 0.1 + 0.5) * 10;
  if (shorter / scale === value) return shorter;
  const below = Math.floor(product);
  if (below / scale === value) return below;
  const above = Math.ceil(product);
  return above / scale === value ? above : NaN;
}

/** The values scaled to safe integers by one power of ten, or `null` if there is no such power. */
export function commonScale(...values: number[]): number[] | null {
  if (!values.every(Number.isFinite)) return null;
  const scale = safeScale(values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0));
  const integers = Number.isNaN(scale)
    ? unitsByDigits(values)
    : values.map((value) => safeUnits(value, scale));
  return integers.every(Number.isSafeInteger) ? integers : null;
}

/** Whether remainders and ranges over these values are computed in decimal, and not in binary. */
export function areDecimal(a: number, b: number, c: number): boolean {
  return (printsShort(a) && printsShort(b) && printsShort(c)) || commonScale(a, b, c) !== null;
}

function hasFewDigits(value: number): boolean {
  return value === 0 || (Number.isFinite(value) && decimalOf(value).digits.length <= SHORT_DIGITS);
}

function unitsByDigits(values: number[]): number[] {
  const decimals = values.map(decimalOf);
  const unit = Math.min(...decimals.filter(({ digits }) => digits).map(({ exponent }) => exponent));
  return decimals.map((decimal) => decimal.digits ? numberOf(decimal, -unit) : 0);
}
