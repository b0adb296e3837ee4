import { asNumber } from "../_check.ts";
import { drawInteger } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import { defineArithmetic } from "./_arithmetic.ts";
import { defineCurves } from "./_curves.ts";
import type { Curves, FixedInteger } from "./types.ts";

/** An integer type of up to 32 bits. */
export function defineInteger(bits: number, signed: boolean): FixedInteger<number> & Curves {
  const min = signed ? -(2 ** (bits - 1)) : 0;
  const max = min + 2 ** bits - 1;
  const spare = 32 - bits;

  // No branch on the value, which random data would mispredict. The shift truncates, and turns NaN
  // and -0 into 0.
  const saturate = (value: number) => {
    const clamped = Math.min(max, Math.max(min, value));
    return signed ? clamped >> 0 : clamped >>> 0;
  };
  const lowBits = (value: number) => asNumber(value) << spare >>> spare;
  const wrap = (value: number) => signed ? asNumber(value) << spare >> spare : lowBits(value);
  const shiftFactor = (count: number) => 2 ** (Math.min(bits, Math.max(0, asNumber(count))) | 0);
  const rotl = (value: number, count: number) => {
    const places = asNumber(count) & bits - 1;
    return wrap(lowBits(value) << places | lowBits(value) >>> bits - places);
  };
  // Integers are cut to 32 bits first, which keeps the result exact at any size.
  const wrapping = (
    exact: (a: number, b: number) => number,
    fractional = exact,
  ) =>
  (a: number, b: number) =>
    wrap(asNumber(a) % 1 || asNumber(b) % 1 ? fractional(a, asNumber(b)) : exact(a | 0, b | 0));
  const getRandomFromRange = (from: number, to: number) => {
    const low = Math.max(min, Math.ceil(asNumber(from)));
    const high = Math.min(max + 1, Math.ceil(asNumber(to)));
    return saturate(low < high ? drawInteger(defaultSource(), low, high) : from);
  };

  return Object.freeze(
    {
      ...defineArithmetic(bits, min, max, Math.trunc, saturate),
      ...defineCurves(max, signed, saturate),
      shl: (value, count) => wrap(wrap(value) * shiftFactor(count)),
      shr: (value, count) => Math.floor(wrap(value) / shiftFactor(count)),
      wrap,
      wrappingAdd: wrapping((a, b) => a + b),
      wrappingSub: wrapping((a, b) => a - b),
      wrappingMul: wrapping(Math.imul, (a, b) => a * b),
      and: (a, b) => wrap(asNumber(a) & asNumber(b)),
      or: (a, b) => wrap(asNumber(a) | asNumber(b)),
      xor: (a, b) => wrap(asNumber(a) ^ asNumber(b)),
      not: (value) => wrap(~asNumber(value)),
      rotl,
      rotr: (value, count) => rotl(value, -asNumber(count)),
      clz: (value) => Math.clz32(lowBits(value)) - spare,
      ctz: (value) => lowBits(value) ? 31 - Math.clz32(value & -value) : bits,
      popcount(value) {
        let count = 0;
        for (let rest = lowBits(value); rest; rest &= rest - 1) count++;
        return count;
      },
      getRandom: () => getRandomFromRange(min, max + 1),
      getRandomFromRange,
    } satisfies FixedInteger<number>,
  );
}
