/**
 * Flat functions that check their arguments at run time. A lenient one (`ceil`) never throws: bad
 * arguments give `NaN`, `false` or `"NaN"`. Its strict twin (`strictCeil`) throws `TypeError` for a
 * wrong kind and `RangeError` for a wrong value. Nothing is coerced.
 *
 * @example
 * ```ts
 * import { ceil, strictCeil } from "@plumbline/std/number";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(ceil(10.5, 0), NaN);
 * assertThrows(() => strictCeil(10.5, 0), RangeError);
 * ```
 * @module
 */
export * from "./classes.ts";
export * from "./comparison.ts";
export * from "./formatting.ts";
export * from "./information.ts";
export * from "./literals.ts";
export * from "./membership.ts";
export * from "./properties.ts";
export * from "./rounding.ts";
export * from "./shaping.ts";
export type { Relation } from "./_signatures.ts";
