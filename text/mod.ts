/**
 * Building blocks for hand-written parsers. Positions are UTF-16 indices; a character is a code
 * point.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.findChar("a😁b😀", Char.createList("😀")), 4);
 * ```
 * @module
 */

// Of a type and a namespace with one name, `deno doc` shows the later.

/** One character. */
export type Char = string;
/** Sets of characters to scan for. */
export * as Char from "./char.ts";

/** A text. */
export type Str = string;
/** Scanning, splitting and locating in text. */
export * as Str from "./str.ts";
