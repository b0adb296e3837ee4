// Engines round their own logarithm, exponential and power differently. These use only operations
// that IEEE 754 defines to the last bit, and are within a few units of the last place. Their bits
// are part of every seed's sequence, so not even the order of a sum may change.
import { MIN_NORMAL } from "../../decimal/_double.ts";
import { TWO_TO_53 } from "../_draw.ts";

// The first part has 32 bits, so that its product with any exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

const EXPONENT_BIAS = 1023;
/** Where the exponent starts in the high word of a double. */
const EXPONENT_SHIFT = 20;
/** `exp` of anything less rounds to 0. */
const EXP_UNDERFLOW = -746;
/** `exp` of anything more is too large for a double. */
const EXP_OVERFLOW = 710;
/** Between those two, half of a result's binary exponent is at most this in size. */
const MAX_HALF = 538;

// From `2 ** -MAX_HALF` up. Building a power from its bits takes as long as the rest of `exp`.
let powersOfTwo: Float64Array | undefined;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The natural logarithm of a finite number that is 0 or more. */
export function log(x: number): number {
  if (x < MIN_NORMAL) return x === 0 ? -Infinity : log(x * TWO_TO_53) - 53 * Math.LN2;
  bits.setFloat64(0, x);
  let exponent = (bits.getInt32(0) >> EXPONENT_SHIFT) - EXPONENT_BIAS;
  bits.setInt32(0, bits.getInt32(0) - (exponent << EXPONENT_SHIFT));
  let mantissa = bits.getFloat64(0);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  const excess = mantissa - 1;
  return exponent * LN2_HIGH + (excess + (logSeriesRest(excess) + exponent * LN2_LOW));
}

/** `log(1 + x) - x`, without the cancellation near 0. */
export function log1pMinusX(x: number): number {
  const isInReach = x >= Math.SQRT1_2 - 1 && x <= Math.SQRT2 - 1;
  return isInReach ? logSeriesRest(x) : log(1 + x) - x;
}

/** `log(1 + x) - x` for `1 + x` within a factor of √2 of 1, by the series of `2 * atanh(s)`. */
function logSeriesRest(x: number): number {
  const s = x / (2 + x);
  const z = s * s;
  const highTerms = 1 / 13 + z * (1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21))));
  const series = 1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * highTerms))));
  return s * (2 * z * series - x);
}

/** The exponential of any number but NaN. */
export function exp(x: number): number {
  if (x < EXP_UNDERFLOW) return 0;
  if (x > EXP_OVERFLOW) return Infinity;
  const exponent = Math.floor(x * Math.LOG2E + 0.5);
  const r = (x - exponent * LN2_HIGH) - exponent * LN2_LOW;
  // Taylor's series to the 13th power, which is enough for |r| <= log(2) / 2.
  const from10 = 1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r * (1 / 6227020800)));
  const from6 = 1 / 720 + r * (1 / 5040 + r * (1 / 40320 + r * (1 / 362880 + r * from10)));
  const from2 = 1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * from6)));
  // In two steps, since the whole power may be outside the normal range.
  const half = exponent >> 1;
  const powers = powersOfTwo ??= listPowersOfTwo();
  return (1 + (r + r * r * from2)) * powers[MAX_HALF + half] * powers[MAX_HALF + exponent - half];
}

function listPowersOfTwo(): Float64Array {
  const powers = new Float64Array(2 * MAX_HALF + 1).fill(1);
  for (let exponent = 1; exponent <= MAX_HALF; exponent++) {
    powers[MAX_HALF + exponent] = powers[MAX_HALF + exponent - 1] * 2;
    powers[MAX_HALF - exponent] = powers[MAX_HALF - exponent + 1] / 2;
  }
  return powers;
}
