// Remainders are exact in decimal where the operands scale to safe integers, and binary elsewhere.
import { previousDouble } from "../_binary.ts";
import { floorRemainder } from "../_integer_math.ts";
import { commonScale, unscale } from "./_scale.ts";

/** Brings `value` into `[min, max)` by whole widths, for `min < max`. */
export function wrapInto(value: number, min: number, max: number): number {
  if (value >= min && value < max) return value + 0;
  const wrapped = wrapDecimal(value, min, max) ?? wrapBinary(value, min, max);
  // Rounding may land on the open end. NaN passes.
  return wrapped >= max ? previousDouble(Math.min(max, Number.MAX_VALUE)) : wrapped + 0;
}

/** The remainder with the sign of a non-zero `divisor`. */
export function floorModulo(value: number, divisor: number): number {
  return divisor > 0 ? wrapInto(value, 0, divisor) : 0 - wrapInto(-value, 0, -divisor);
}

/** Whether a finite `value` is a whole multiple of a finite `step` other than 0. */
export function isMultiple(value: number, step: number): boolean {
  return floorModulo(Math.abs(value), Math.abs(step)) === 0;
}

function wrapDecimal(value: number, min: number, max: number): number | undefined {
  const scaled = commonScale(value, min, max);
  if (!scaled) return undefined;
  const [n, low, high] = scaled.integers;
  // Differences of safe integers can need 54 bits.
  const wrapped = Number.isSafeInteger(n - low) && Number.isSafeInteger(high - low)
    ? low + floorRemainder(n - low, high - low)
    : Number(BigInt(low) + floorRemainder(BigInt(n) - BigInt(low), BigInt(high) - BigInt(low)));
  return unscale(wrapped, scaled.exponent);
}

function wrapBinary(value: number, min: number, max: number): number {
  const width = max - min;
  // A finite value is at most one such width away, and the width itself overflows.
  if (width === Infinity && min < 0) return value < min ? value - min + max : value - max + min;
  // Reducing each term first keeps `min` from being absorbed by a large value.
  const offset = floorRemainder(value, width) - floorRemainder(min, width);
  return min + (offset < 0 ? offset + width : offset);
}
