/**
 * Saturating fixed-width types, seeded random numbers, arithmetic over typed arrays, exact decimal
 * arithmetic, `Num`, and numbers at the type level.
 *
 * @example
 * ```ts
 * import { Num, U8 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U8.add(250, 10), 255);
 * assertEquals(Num.round(1.005, 2), 1.01);
 * ```
 * @module
 */
export * from "./fixed/widths.ts";
export type * from "./fixed/types.ts";
export type * from "./type_level.ts";

/** Reproducible random numbers from xoshiro128**. Not for secrets. */
export * as Random from "./random/random.ts";

/** Saturating arithmetic over whole typed arrays, and their statistics. */
export * as Bulk from "./bulk/bulk.ts";

/** Arithmetic on the decimals that numbers print as, for money: exact, or an error. */
export * as Exact from "./exact/mod.ts";

/** Branded numbers, exact decimal rounding, ranges, primes, ratios and complex numbers. */
export * as Num from "./num/mod.ts";
