/**
 * A standard library for tools and simulations: a value that comes in is the right value or a
 * precise error. It reads command lines and amounts, calculates with money, draws random numbers,
 * and reads, writes and clones objects.
 *
 * @example
 * ```ts
 * import { Exact, Num, toNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber("many"), null);
 * assertEquals(Num.round(1.005, 2), 1.01);
 * assertEquals(Exact.add(0.1, 0.2), 0.3);
 * ```
 * @module
 */
export * from "./cmdline/mod.ts";
export * from "./convert/mod.ts";
export * from "./numeric/mod.ts";
export * from "./obj/mod.ts";
export * from "./text/mod.ts";
