import { previousDouble, scaleByPowerOfTwo } from "../float/_binary.ts";
import { asNumber } from "../checks/_arguments.ts";
import { drawFloat, drawFloat32, drawInteger } from "../random/_draw.ts";
import { defaultSource, type Source } from "../random/_xoshiro.ts";
import { defineArithmetic } from "./_arithmetic.ts";
import type { Curves, FixedWidth } from "./types.ts";

/** An IEEE 754 format. */
export interface FloatFormat {
  readonly bits: number;
  /** The bits of the significand. */
  readonly precision: number;
  /** The largest finite value. */
  readonly max: number;
  /** The smallest value above 0. */
  readonly smallest: number;
  /** Rounds a double to the format. */
  narrow(value: number): number;
  /** Draws a value of the format from `[0, 1)`. */
  draw(source: Source): number;
}

const DOUBLE_PRECISION = 53;

export const SINGLE: FloatFormat = {
  bits: 32,
  precision: 24,
  max: 3.4028234663852886e38,
  smallest: 1.401298464324817e-45,
  narrow: (value) => Math.fround(value),
  draw: drawFloat32,
};

export const DOUBLE: FloatFormat = {
  bits: 64,
  precision: DOUBLE_PRECISION,
  max: 1.7976931348623157e308,
  smallest: 5e-324,
  narrow: (value) => value,
  draw: drawFloat,
};

/** The saturating form of an IEEE 754 format. */
export function defineFloat(format: FloatFormat): FixedWidth<number> & Curves {
  const { bits, precision, max, smallest, narrow, draw } = format;
  const doublesPerGap = 2 ** (DOUBLE_PRECISION - precision);

  const saturate = (value: number) =>
    Number.isNaN(value) ? 0 : narrow(Math.min(max, Math.max(-max, value)));

  const gapBelow = (magnitude: number) =>
    Math.max(smallest, (magnitude - previousDouble(magnitude)) * doublesPerGap);

  // Draws among the multiples of the widest gap between floats in the range. All of them are exact
  // values of the type, so nothing overflows, and nothing is rounded onto the open end.
  const getRandomFromRange = (from: number, to: number) => {
    const low = Math.max(-max, asNumber(from));
    const high = Math.min(max, asNumber(to));
    if (!(low < high)) return saturate(from);
    const gap = gapBelow(Math.max(-low, high));
    const first = gapsToReach(low, gap);
    const end = gapsToReach(high, gap);
    return first < end ? drawInteger(defaultSource(), first, end) * gap : saturate(from);
  };

  return Object.freeze(
    {
      ...defineArithmetic({ bits, min: -max, max, narrow, saturate }),
      shl: (value, count) => saturate(scaleByPowerOfTwo(asNumber(value), asNumber(count))),
      shr: (value, count) => saturate(scaleByPowerOfTwo(asNumber(value), -asNumber(count))),
      getRandom: () => draw(defaultSource()),
      getRandomFromRange,
      sin: (value) => saturate(Math.sin(asNumber(value))),
      cos: (value) => saturate(Math.cos(asNumber(value))),
      tan: (value) => saturate(Math.tan(asNumber(value))),
      log: (value) => saturate(Math.log(asNumber(value))),
      exp: (value) => saturate(Math.exp(asNumber(value))),
    } satisfies FixedWidth<number> & Curves,
  );
}

/** The least `count` with `count * gap >= value`. */
function gapsToReach(value: number, gap: number): number {
  const count = Math.ceil(value / gap);
  // The quotient of a tiny value can underflow to 0.
  return value > 0 ? Math.max(1, count) : count;
}
