/**
 * The members of `Num`, flat: branded numbers, exact decimal rounding, ranges, primes, ratios and
 * complex numbers. A bundle holds only the functions that it imports from here.
 *
 * @example
 * ```ts
 * import { round } from "@plumbline/std/num";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(8.165, 2), 8.17);
 * ```
 *
 * @module
 */
import type * as Domains from "./domains.ts";

export {
  acos,
  type AngleBrand,
  asin,
  atan,
  atan2,
  cos,
  Degrees,
  degToRad,
  Radians,
  radToDeg,
  sin,
  tan,
} from "./angles.ts";
export {
  abs,
  add,
  cbrt,
  dec,
  divide,
  inc,
  log,
  log10,
  log2,
  max,
  min,
  mod,
  multiply,
  power,
  sign,
  sqrt,
  subtract,
} from "./arithmetic.ts";
export * from "./basics.ts";
export * from "./brands.ts";
export * from "./curried.ts";
export * from "./in_range.ts";
export { gcd, lcm } from "./integers.ts";
export * from "./mapping.ts";
export * from "./percentage.ts";
export type * from "./results.ts";
export { ceil, floor, round, trunc } from "./rounding.ts";
export * from "./sequences.ts";

/** Sample numbers for tests. */
export * as Arb from "./arb.ts";

// Of a type and a namespace with one name, `deno doc` shows the later.

/** A prime number. */
export type Prime = Domains.Prime;
/** Primality, neighbours and factors. */
export * as Prime from "./prime.ts";

/** An exact fraction: `{ numerator, denominator }`, as bigints in lowest terms. */
export type Ratio = Domains.Ratio;
/** Exact fractions. */
export * as Ratio from "./ratio.ts";

/** A complex number: `{ real, imaginary }`. */
export type Complex = Domains.Complex;
/** Complex numbers, with no overflow in between and C99's branch cuts. */
export * as Complex from "./complex.ts";

/** An integer of any size. */
export type BigInt = bigint;
/** Integers of any size. */
export * as BigInt from "./big_int.ts";
