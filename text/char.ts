/**
 * Sets of characters to scan for.
 * @module
 */
import { asText, refuse, show } from "../internal/_message.ts";
import { buildCharList, spansOf } from "./_list.ts";
import { isOneCharacter, spanOfOne } from "./_spans.ts";

/** A set of characters (code points). A record written by hand works too. */
export type List = Readonly<Record<string, boolean>>;

/**
 * A frozen list of every character in the given string or strings.
 *
 * @example
 * ```ts
 * import { Char } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Object.keys(Char.createList([";=", "😀"])), [";", "=", "😀"]);
 * ```
 */
export function createList(list: string | readonly string[]): List {
  const characters = new Set<string>();
  for (const text of [list].flat()) {
    for (const char of asText(text)) characters.add(char);
  }
  return buildCharList([...characters].map(spanOfOne));
}

/**
 * The characters from `first` to `last`, both included. A range of any size is cheap to make and to
 * scan for.
 *
 * @throws {RangeError} when an end is not one character, or `last` comes before `first`.
 * @example
 * ```ts
 * import { Char } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Object.keys(Char.range("a", "c")), ["a", "b", "c"]);
 * ```
 */
export function range(first: string, last: string): List {
  const from = codeOf(first);
  const to = codeOf(last);
  if (to < from) refuse("bound a range by", last, `${show(first)} or a later character`, "string");
  return buildCharList([{ from, to }]);
}

/**
 * The characters that are in any of the lists.
 *
 * @example
 * ```ts
 * import { Char } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Char.union(Char.LETTERS, Char.createList("_"))["_"], true);
 * ```
 */
export function union(...lists: readonly List[]): List {
  return buildCharList(lists.flatMap(spansOf));
}

/**
 * The white space of ASCII: space, tab, line feed, vertical tab, form feed and carriage return. A
 * byte-order mark (U+FEFF) and a no-break space are not in it, although a string's own `trim`
 * removes both.
 */
export const WHITESPACE: List = /* @__PURE__ */ createList(" \t\n\v\f\r");

/** The ASCII digits. */
export const DIGITS: List = /* @__PURE__ */ range("0", "9");

/** The ASCII letters, in both cases. */
export const LETTERS: List = /* @__PURE__ */ union(
  /* @__PURE__ */ range("A", "Z"),
  /* @__PURE__ */ range("a", "z"),
);

function codeOf(char: string): number {
  if (!isOneCharacter(asText(char))) refuse("bound a range by", char, "one character", "string");
  return char.codePointAt(0)!;
}
