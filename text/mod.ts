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
import { Char, Str } from "./_namespaces.ts";

/** The types of the two namespaces, which TypeScript 5 cannot find under their shared names. */
export type * as TextNamespaces from "./_namespaces.ts";

/** One character. */
type Char = string;
/** A text. */
type Str = string;

// A type and a namespace with one name need both lines. JSR's declarations keep the pair only as
// one export, but Deno's transpiler drops that export as a mere type.
export { Char, Str };
export * from "./_namespaces.ts";
