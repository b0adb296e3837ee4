import { ceilLog2, scaleByPowerOfTwo } from "../_binary.ts";
import { asNumber } from "../_check.ts";
import { drawFloat, drawFloat32, drawInteger } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import { defineArithmetic } from "./_arithmetic.ts";
import type { Curves, FixedWidth } from "./types.ts";

/** The saturating form of an IEEE 754 format. */
export function defineFloat(bits: 32 | 64): FixedWidth<number> & Curves {
  const [max, precision, smallest, narrow, draw] = bits === 32
    ? [(2 - 2 ** -23) * 2 ** 127, 24, 2 ** -149, Math.fround, drawFloat32]
    : [Number.MAX_VALUE, 53, Number.MIN_VALUE, (value: number) => value, drawFloat];

  const saturate = (value: number) =>
    Number.isNaN(value) ? 0 : narrow(Math.min(max, Math.max(-max, value)));
  const saturating = (f: (value: number) => number) => (value: number) =>
    saturate(f(asNumber(value)));

  // Draws among the multiples of the widest gap between floats in the range. All of them are exact
  // values of the type, so nothing overflows, and nothing is rounded onto the open end.
  function getRandomFromRange(from: number, to: number): number {
    const low = Math.max(-max, asNumber(from));
    const high = Math.min(max, asNumber(to));
    if (!(low < high)) return saturate(from);
    const gap = Math.max(
      smallest,
      scaleByPowerOfTwo(1, ceilLog2(Math.max(-low, high)) - precision),
    );
    // The comparison catches a quotient that underflows to 0.
    const stepsTo = (end: number) => Math.max(Math.ceil(end / gap), end > 0 ? 1 : -Infinity);
    const first = stepsTo(low);
    const last = stepsTo(high);
    return first < last ? drawInteger(defaultSource(), first, last) * gap : saturate(from);
  }

  return Object.freeze(
    {
      ...defineArithmetic(bits, -max, max, narrow, saturate),
      shl: (value, count) => saturate(scaleByPowerOfTwo(asNumber(value), asNumber(count))),
      shr: (value, count) => saturate(scaleByPowerOfTwo(asNumber(value), -asNumber(count))),
      getRandom: () => draw(defaultSource()),
      getRandomFromRange,
      sin: saturating(Math.sin),
      cos: saturating(Math.cos),
      tan: saturating(Math.tan),
      log: saturating(Math.log),
      exp: saturating(Math.exp),
    } satisfies FixedWidth<number> & Curves,
  );
}
