/**
 * A standard library for tools and simulations: a value that comes in is the right value or a
 * precise error, and arithmetic on it never goes silently wrong.
 *
 * @example
 * ```ts
 * import { Num, U8, toNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U8.add(250, 10), 255);
 * assertEquals(Num.round(1.005, 2), 1.01);
 * assertEquals(toNumber("many"), null);
 * ```
 * @module
 */
export * from "./cmdline/mod.ts";
export * from "./convert/mod.ts";
export * from "./numeric/mod.ts";
export * from "./obj/mod.ts";
export * from "./text/mod.ts";
