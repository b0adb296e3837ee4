/**
 * Sets of characters to scan for.
 * @module
 */
import { asText, refuse } from "../internal/_message.ts";
import { buildTable } from "./_table.ts";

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
  const members: Record<string, boolean> = {};
  for (const text of [list].flat()) {
    for (const char of asText(text)) members[char] = true;
  }
  const table = buildTable(Object.keys(members));
  return Object.freeze(Object.defineProperty(members, "~table", { value: table }));
}

/**
 * The characters from `first` to `last`, both included.
 *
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
  if (to < from) refuse("bound a range by", last, "a later one", "string");
  return createList(
    Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)),
  );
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
  return createList(
    lists.flatMap((list) => Object.keys(list).filter((key) => list[key] && isOneCharacter(key))),
  );
}

/** Space, tab, line feed, vertical tab, form feed and carriage return. */
export const WHITESPACE: List = /* @__PURE__ */ createList(" \t\n\v\f\r");

/** The ASCII digits. */
export const DIGITS: List = /* @__PURE__ */ range("0", "9");

/** The ASCII letters, in both cases. */
export const LETTERS: List = /* @__PURE__ */ union(
  /* @__PURE__ */ range("A", "Z"),
  /* @__PURE__ */ range("a", "z"),
);

function isOneCharacter(text: string): boolean {
  return [...asText(text)].length === 1;
}

function codeOf(char: string): number {
  if (!isOneCharacter(char)) refuse("bound a range by", char, "one character", "string");
  return char.codePointAt(0)!;
}
