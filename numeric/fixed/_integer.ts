import { asNumber } from "../checks/_arguments.ts";
import { drawInteger } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import { defineArithmetic } from "./_arithmetic.ts";
import { defineBits } from "./_bits.ts";
import { defineCurves } from "./_curves.ts";
import type { Curves, FixedInteger } from "./types.ts";

/** An integer type of up to 32 bits. */
export function defineInteger(bits: number, signed: boolean): FixedInteger<number> & Curves {
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = min + 2 ** bits - 1;

  // No branch on the value, which random data would mispredict. The shift truncates, and turns NaN
  // and -0 into 0.
  const saturate = (value: number) => {
    const clamped = Math.min(max, Math.max(min, value));
    return signed ? clamped >> 0 : clamped >>> 0;
  };

  const getRandomFromRange = (from: number, to: number) => {
    const low = Math.max(min, Math.ceil(asNumber(from)));
    const high = Math.min(max + 1, Math.ceil(asNumber(to)));
    return saturate(low < high ? drawInteger(defaultSource(), low, high) : from);
  };

  return Object.freeze({
    ...defineArithmetic({ bits, min, max, narrow: Math.trunc, saturate }),
    ...defineBits(bits, signed),
    ...defineCurves(max, signed, saturate),
    getRandom: () => getRandomFromRange(min, max + 1),
    getRandomFromRange,
  });
}
