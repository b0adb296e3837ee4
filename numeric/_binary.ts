import { magnitudeOf } from "./_integer_math.ts";

/** `value * 2 ** exponent`, rounded once, also where `2 ** exponent` alone would overflow. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  // No double survives a shift of 2,200 places, so the loops run at most twice.
  let rest = Math.min(2200, Math.max(-2200, exponent));
  for (; rest > 1023; rest -= 1023) value *= 2 ** 1023;
  // Stopping 53 places short of the subnormals leaves the rounding to the last step.
  for (; rest < -1022; rest += 969) value *= 2 ** -969;
  return value * 2 ** rest;
}

/** The least `e` with `magnitude <= 2 ** e`, for a finite magnitude above 0. */
export function ceilLog2(magnitude: number): number {
  const nearest = Math.round(Math.log2(magnitude));
  return scaleByPowerOfTwo(magnitude, -nearest) > 1 ? nearest + 1 : nearest;
}

/** The double just below a finite `value`. */
export function previousDouble(value: number): number {
  // A little over half a unit in the last place, so that rounding lands on the neighbour.
  return value - Math.max(Math.abs(value) * (2 ** -53 + 2 ** -105), Number.MIN_VALUE);
}

/** The number of binary digits in the magnitude of `value`; 0 for 0. */
export function bitLength(value: bigint): number {
  return value === 0n ? 0 : magnitudeOf(value).toString(2).length;
}
