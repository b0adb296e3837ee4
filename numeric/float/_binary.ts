// Doubles and bigints, seen as bits.

const MAX_EXPONENT = 1023;
const MIN_NORMAL_EXPONENT = -1022;
// A step down that stops 53 places short of the subnormals, so that it never rounds.
const EXACT_STEP_DOWN = -969;
// No double survives a shift by this many places.
const LONGEST_SHIFT = 2200;

/** `value * 2 ** exponent`, rounded once, also where `2 ** exponent` alone would overflow. */
export function scaleByPowerOfTwo(value: number, exponent: number): number {
  let rest = Math.min(LONGEST_SHIFT, Math.max(-LONGEST_SHIFT, exponent));
  for (; rest > MAX_EXPONENT; rest -= MAX_EXPONENT) value *= 2 ** MAX_EXPONENT;
  for (; rest < MIN_NORMAL_EXPONENT; rest -= EXACT_STEP_DOWN) value *= 2 ** EXACT_STEP_DOWN;
  return value * 2 ** rest;
}

/** The least `e` with `magnitude <= 2 ** e`, for a finite magnitude above 0. */
export function ceilLog2(magnitude: number): number {
  const nearest = Math.round(Math.log2(magnitude));
  return scaleByPowerOfTwo(magnitude, -nearest) > 1 ? nearest + 1 : nearest;
}

/** The double just below a finite `value`. */
export function previousDouble(value: number): number {
  const magnitude = Math.abs(value);
  // A little over half a unit in the last place, so that rounding lands on the neighbour.
  if (magnitude >= 2 ** -969) return value - magnitude * (2 ** -53 + 2 ** -105);
  // Down here that product would be subnormal, and lose what it has over the half.
  if (magnitude >= 2 ** -1021) return previousDouble(value * 2 ** 53) / 2 ** 53;
  return value - Number.MIN_VALUE;
}

/** The number of binary digits in the magnitude of `value`; 0 for 0. */
export function bitLength(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude <= 0xffff_ffffn) return wordLength(Number(magnitude));
  const hex = magnitude.toString(16);
  return 4 * (hex.length - 1) + wordLength(parseInt(hex[0], 16));
}

function wordLength(word: number): number {
  return 32 - Math.clz32(word);
}
