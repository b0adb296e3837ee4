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
import { BigInt, Complex, Prime, Ratio } from "./_namespaces.ts";
import type * as ValueTypes from "./_value_types.ts";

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
} from "./math/angles.ts";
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
} from "./math/arithmetic.ts";
export * from "./math/basics.ts";
export * from "./brands/brands.ts";
export * from "./math/curried.ts";
export * from "./brands/in_range.ts";
export { type Gcd, gcd, lcm } from "./math/integers.ts";
export * from "./math/mapping.ts";
export * from "./brands/percentage.ts";
export type * from "./brands/results.ts";
export { ceil, floor, round, trunc } from "./math/rounding.ts";
export * from "./math/sequences.ts";

// A user's declaration file needs a name for each type that can be inferred from a signature.
export type { Expected, Known, Meets, NotIn } from "./brands/_facts.ts";
export type { Guard, Narrowed } from "./brands/_guard.ts";
/** The types of the four namespaces, which TypeScript 5 cannot find under their shared names. */
export type * as Namespaces from "./_namespaces.ts";

/** Sample numbers for tests. */
export * as Arb from "./arb.ts";

/** A prime number. */
type Prime = ValueTypes.Prime;
/** An exact fraction: `{ numerator, denominator }`, as bigints in lowest terms. */
type Ratio = ValueTypes.Ratio;
/** A complex number: `{ real, imaginary }`. */
type Complex = ValueTypes.Complex;
/** An integer of any size. */
type BigInt = bigint;

// Both lines are needed, for the reason given in `text/mod.ts`.
export { BigInt, Complex, Prime, Ratio };
export * from "./_namespaces.ts";
