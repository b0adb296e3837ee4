// How many words each function takes from its source, and in which order, is part of every seed's
// sequence. It must never change.
import { nextWord, type Source } from "./_xoshiro.ts";

const TWO_TO_11 = 0x800;
const TWO_TO_24 = 0x100_0000;
export const TWO_TO_32 = 0x1_0000_0000;
export const TWO_TO_53 = 0x20_0000_0000_0000;

/** Uniform on the integers below `2 ** 53`: the top 21 bits of one word, then all of the next. */
function draw53(source: Source): number {
  return (nextWord(source) >>> 11) * TWO_TO_32 + nextWord(source);
}

export function draw64(source: Source): bigint {
  // `asUintN` changes nothing, but lets the engine work in one register.
  return BigInt.asUintN(64, (BigInt(nextWord(source)) << 32n) | BigInt(nextWord(source)));
}

/** Uniform on the multiples of `2 ** -53` in `[0, 1)`. */
export function drawFloat(source: Source): number {
  return draw53(source) / TWO_TO_53;
}

/** Uniform on the multiples of `2 ** -24` in `[0, 1)`, so that no rounding to 32 bits gives 1. */
export function drawFloat32(source: Source): number {
  return (nextWord(source) >>> 8) / TWO_TO_24;
}

/** Uniform on the multiples of `2 ** -11` in `[0, 1)`, likewise for 16 bits. */
export function drawFloat16(source: Source): number {
  return (nextWord(source) >>> 21) / TWO_TO_11;
}

/** Uniform on `[min, max)`, for integers with `-(2 ** 53) <= min < max <= 2 ** 53`. */
export function drawInteger(source: Source, min: number, max: number): number {
  const span = max - min;
  if (span > TWO_TO_32) return drawWideInteger(source, min, max);
  for (;;) {
    const offset = offsetInRun(nextWord(source), TWO_TO_32, span);
    if (offset >= 0) return min + offset;
  }
}

function drawWideInteger(source: Source, min: number, max: number): number {
  const span = max - min;
  for (;;) {
    const draw = draw53(source);
    if (span < TWO_TO_53) {
      const offset = offsetInRun(draw, TWO_TO_53, span);
      if (offset >= 0) return min + offset;
    } else {
      // A span this wide may be inexact, so draw from all 2 ** 54 integers instead.
      const signed = (nextWord(source) & 1) === 1 ? draw : draw - TWO_TO_53;
      if (signed >= min && signed < max) return signed;
    }
  }
}

/**
 * `draw % span` for a draw below `size`, or -1 in the last, partial run of `span` values, which
 * would favour the low results.
 */
function offsetInRun(draw: number, size: number, span: number): number {
  // Exact below 2 ** 53, and several times as fast as `%` on numbers past 31 bits.
  const runStart = Math.floor(draw / span) * span;
  return runStart <= size - span ? draw - runStart : -1;
}

/** Uniform on `[min, max)`, for `0 < max - min <= 2 ** 64`. */
export function drawBigInt(source: Source, min: bigint, max: bigint): bigint {
  const span = max - min;
  const lastRunStart = (1n << 64n) - span;
  for (;;) {
    const draw = draw64(source);
    const offset = draw % span;
    if (draw - offset <= lastRunStart) return min + offset;
  }
}
