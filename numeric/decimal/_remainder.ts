// Remainders are exact in decimal where `areDecimal` holds for the operands, and binary elsewhere.
import { previousDouble } from "../float/_binary.ts";
import { floorRemainder } from "../integer/_integer_math.ts";
import { bigDecimalOf, coefficientAt, doubleOf, termsOf } from "./_big_decimal.ts";
import { MIN_NORMAL, RELATIVE_ERROR, withoutNegativeZero } from "./_double.ts";
import { roundToStep } from "./_round.ts";
import {
  areDecimal,
  FOUR_PLACES,
  printsShort,
  safeScale,
  safeUnits,
  SHORT_BOUND,
} from "./_scale.ts";
import { stepOf } from "./_step.ts";

/** Brings `value` into `[min, max)` by whole widths, for `min < max`. Never gives -0. */
export function wrapInto(value: number, min: number, max: number): number {
  if (value >= min && value < max) return withoutNegativeZero(value);
  if (Number.isSafeInteger(value) && Number.isSafeInteger(min) && Number.isSafeInteger(max)) {
    return wrapIntegers(value, min, max);
  }
  return +wrapFractions(value, min, max);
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

// The common cases stand in one function, because each call between them would box its numbers.
function wrapFractions(value: number, min: number, max: number): number {
  const largest = Math.max(Math.abs(value), -min, max);
  const hasLongEnd = !Number.isInteger(max * FOUR_PLACES) && !printsShort(max);
  // A long end has at least 16 digits, so it cannot scale along with ten times its size.
  if (!hasLongEnd || largest < 10 * Math.abs(max)) {
    const scale = safeScale(largest);
    const units = safeUnits(value, scale);
    if (!Number.isNaN(units)) {
      const low = Number.isInteger(min) ? min * scale : safeUnits(min, scale);
      const high = Number.isInteger(max) ? max * scale : safeUnits(max, scale);
      if (!Number.isNaN(low + high)) return keptBelow(wrapIntegers(units, low, high) / scale, max);
    }
    // What did not scale is most likely long, and that is quicker to find than `areDecimal`.
    const isLong = !Number.isNaN(scale) && (hasLongEnd || !printsShort(value));
    if (!isLong && areDecimal(value, min, max)) return keptBelow(wrapLong(value, min, max), max);
  }

  const width = max - min;
  // A finite value is at most one such width away, and the width itself overflows.
  if (width === Infinity && min < 0) {
    return keptBelow(value < min ? value - min + max : value - max + min, max);
  }
  // Reducing each term first keeps `min` from being absorbed by a large value.
  const start = lifted(Math.abs(min) < width ? min : min % width, width);
  return keptBelow(min + lifted(lifted(value % width, width) - start, width), max);
}

/** Rounding may land on the open end. NaN passes, and -0 becomes 0. */
function keptBelow(wrapped: number, max: number): number {
  return wrapped >= max ? lastBefore(max) : withoutNegativeZero(wrapped);
}

function lastBefore(end: number): number {
  return previousDouble(Math.min(end, Number.MAX_VALUE));
}

/** For safe integers. */
function wrapIntegers(value: number, min: number, max: number): number {
  const width = max - min;
  // Either end gives the same remainder, and the nearer one seldom leaves the safe range.
  const offset = value < min ? value - min : value - max;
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

/** A remainder of either sign as one from 0 up. */
function lifted(rest: number, width: number): number {
  return rest < 0 ? rest + width : rest;
}
