// Remainders are exact in decimal where `areDecimal` holds for the operands, and binary elsewhere.
import { previousDouble } from "../_binary.ts";
import { floorRemainder } from "../_integer_math.ts";
import { bigDecimalOf, coefficientAt, doubleOf, termsOf } from "./_big_decimal.ts";
import { MIN_NORMAL, RELATIVE_ERROR, withoutNegativeZero } from "./_double.ts";
import { roundToStep } from "./_round.ts";
import { areDecimal, isShort, safeScale, safeUnits, SHORT_BOUND } from "./_scale.ts";
import { stepOf } from "./_step.ts";

/** Brings `value` into `[min, max)` by whole widths, for `min < max`. Never gives -0. */
export function wrapInto(value: number, min: number, max: number): number {
  if (value >= min && value < max) return withoutNegativeZero(value);
  if (Number.isSafeInteger(value) && Number.isSafeInteger(min) && Number.isSafeInteger(max)) {
    return wrapIntegers(value, min, max);
  }
  const wrapped = wrapFractions(value, min, max);
  // Rounding may land on the open end. NaN passes.
  if (wrapped >= max) return previousDouble(Math.min(max, Number.MAX_VALUE));
  return withoutNegativeZero(wrapped);
}

/** The remainder with the sign of a non-zero `divisor`. Never -0. */
export function floorModulo(value: number, divisor: number): number {
  if (divisor > 0) return wrapInto(value, 0, divisor);
  return withoutNegativeZero(-wrapInto(-value, 0, -divisor));
}

/** Whether a finite `value` is a whole multiple of a finite `step` other than 0. */
export function isMultiple(value: number, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
  return isMultipleOfSize(Math.abs(value), Math.abs(step));
}

function isMultipleOfSize(magnitude: number, size: number): boolean {
  const { units, scale, isFraction } = stepOf(size);
  if (isFraction) return roundToStep(magnitude, size, "trunc") === magnitude;

  const count = Math.floor(magnitude / size + 0.5);
  // Most values are too far from every multiple for decimal and binary to disagree.
  const distance = Math.abs(magnitude - count * size);
  if (Number.isFinite(distance) && distance > magnitude * RELATIVE_ERROR && size > MIN_NORMAL) {
    return false;
  }
  if (count * units < SHORT_BOUND && count * units / scale === magnitude) return true;

  const [dividend, divisor] = termsOf(bigDecimalOf(magnitude), bigDecimalOf(size));
  const isDecimalMultiple = dividend % divisor === 0n;
  if (areDecimal(magnitude, 0, size)) return isDecimalMultiple;
  // A long integer means its bits where the step is whole too: 2 ** 60 is no multiple of 5.
  return magnitude % size === 0 || (isDecimalMultiple && !Number.isInteger(size));
}

function wrapFractions(value: number, min: number, max: number): number {
  const scale = safeScale(Math.max(Math.abs(value), Math.abs(min), Math.abs(max)));
  if (Number.isNaN(scale)) return +wrapUnscaled(value, min, max);
  // The operand that does not scale is the one most likely to be long, which settles it.
  const high = safeUnits(max, scale);
  const units = Number.isNaN(high) ? NaN : safeUnits(value, scale);
  if (Number.isNaN(units) && !isShort(Number.isNaN(high) ? max : value)) {
    return wrapBinary(value, min, max);
  }
  const low = min === 0 ? 0 : safeUnits(min, scale);
  if (Number.isNaN(units + low)) return +wrapUnscaled(value, min, max);
  return wrapIntegers(units, low, high) / scale;
}

function wrapUnscaled(value: number, min: number, max: number): number {
  return areDecimal(value, min, max) ? wrapLong(value, min, max) : wrapBinary(value, min, max);
}

/** For safe integers. */
function wrapIntegers(value: number, min: number, max: number): number {
  const width = max - min;
  const offset = value - min;
  if (Math.max(width, Math.abs(offset)) > Number.MAX_SAFE_INTEGER) {
    return +wrapWide(value, min, max);
  }
  // This is exact for safe integers, and `%` is several times slower once they pass 32 bits.
  return min + lifted(offset - Math.trunc(offset / width) * width, width);
}

function wrapWide(value: number, min: number, max: number): number {
  return Number(wrapBigInts(BigInt(value), BigInt(min), BigInt(max)));
}

function wrapBigInts(value: bigint, min: bigint, max: bigint): bigint {
  return min + floorRemainder(value - min, max - min);
}

function wrapLong(value: number, min: number, max: number): number {
  const decimals = [value, min, max].map(bigDecimalOf);
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  const [units, low, high] = decimals.map((decimal) => coefficientAt(decimal, exponent));
  return doubleOf({ coefficient: wrapBigInts(units, low, high), exponent });
}

function wrapBinary(value: number, min: number, max: number): number {
  const width = max - min;
  // A finite value is at most one such width away, and the width itself overflows.
  if (width === Infinity && min < 0) return value < min ? value - min + max : value - max + min;
  // Reducing each term first keeps `min` from being absorbed by a large value.
  return min + lifted(reduced(value, width) - reduced(min, width), width);
}

/** What `floorRemainder` gives. That one also sees bigints, which makes engines slow on numbers. */
function reduced(value: number, width: number): number {
  return lifted(Math.abs(value) < width ? value : value % width, width);
}

function lifted(rest: number, width: number): number {
  return rest < 0 ? rest + width : rest;
}
