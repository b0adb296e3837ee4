// How many words each function takes from its source, and in which order, is part of every seed's
// sequence. It must never change.
import type { Source } from "./_xoshiro.ts";

function draw53(source: Source): number {
  return (source() >>> 11) * 2 ** 32 + source();
}

export function draw64(source: Source): bigint {
  return BigInt(source()) << 32n | BigInt(source());
}

/** Uniform on the multiples of `2 ** -53` in `[0, 1)`. */
export function drawFloat(source: Source): number {
  return draw53(source) / 2 ** 53;
}

/** Uniform on the multiples of `2 ** -24` in `[0, 1)`, so that no rounding to 32 bits gives 1. */
export function drawFloat32(source: Source): number {
  return (source() >>> 8) / 2 ** 24;
}

/** Uniform on `[min, max)`, for integers with `-(2 ** 53) <= min < max <= 2 ** 53`. */
export function drawInteger(source: Source, min: number, max: number): number {
  const span = max - min;
  const size = span > 2 ** 32 ? 2 ** 53 : 2 ** 32;
  for (;;) {
    const draw = span > 2 ** 32 ? draw53(source) : source();
    if (span < 2 ** 53) {
      // Draws in the last, partial run of `span` values would favour the low results.
      if (draw < size - size % span) return min + draw % span;
    } else {
      // A span this wide may be inexact, so draw from all 2 ** 54 integers instead.
      const signed = source() & 1 ? draw : draw - size;
      if (signed >= min && signed < max) return signed;
    }
  }
}

/** Uniform on `[min, max)`, for `0 < max - min <= 2 ** 64`. */
export function drawBigInt(source: Source, min: bigint, max: bigint): bigint {
  const span = max - min;
  const limit = (1n << 64n) - (1n << 64n) % span;
  for (;;) {
    const draw = draw64(source);
    if (draw < limit) return min + draw % span;
  }
}
