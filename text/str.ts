/**
 * Scanning, splitting and locating in text.
 * @module
 */
import { asText } from "../internal/_message.ts";
import { lineIndexAt, lineStarts } from "./_lines.ts";
import { isSecondUnit, scanBackward, scanForward } from "./_scan.ts";
import { runPatternOf, tableOf } from "./_table.ts";
import type { List } from "./char.ts";

/** What a search gives when it finds nothing. */
export const NOT_FOUND: -1 = -1;

/**
 * The first position from `start` whose character is in `chars`, or -1.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.findChar("key=value;user=admin", Char.createList(";=")), 3);
 * ```
 */
export function findChar(text: string, chars: List, start = 0): number {
  return scanForward(text, chars, start, true);
}

/**
 * The first position from `start` whose character is not in `chars`, or `text.length`.
 * `Char.WHITESPACE` does not skip a file's byte-order mark.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.skipChar("key=value;user=admin", Char.createList(";="), 3), 4);
 * ```
 */
export function skipChar(text: string, chars: List, start = 0): number {
  const position = scanForward(text, chars, start, false);
  return position < 0 ? text.length : position;
}

/**
 * The last position up to `start` (by default the end) whose character is in `chars`, or -1.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.findCharRev("a/b/c", Char.createList("/")), 3);
 * ```
 */
export function findCharRev(text: string, chars: List, start: number = Infinity): number {
  return scanBackward(text, chars, start, true);
}

/**
 * The last position up to `start` (by default the end) whose character is not in `chars`, or -1.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.skipCharRev("ab  ", Char.WHITESPACE), 1);
 * ```
 */
export function skipCharRev(text: string, chars: List, start: number = Infinity): number {
  return scanBackward(text, chars, start, false);
}

/**
 * The non-empty runs between separators, where a string's own `split` keeps the empty fields. **The
 * later fields of `"a,,c"` move up**, so use `text.split(",")` if a field's place matters.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.split(" a, b,,c", Char.createList(", ")), ["a", "b", "c"]);
 * ```
 */
export function split(text: string, chars: List): string[] {
  const table = tableOf(chars);
  const runPattern = table && runPatternOf(table);
  if (runPattern) return asText(text).match(runPattern) ?? [];

  const runs: string[] = [];
  for (let start = skipChar(text, chars); start < text.length;) {
    const found = findChar(text, chars, start);
    const end = found < 0 ? text.length : found;
    runs.push(text.slice(start, end));
    start = skipChar(text, chars, end);
  }
  return runs;
}

/**
 * The text without the characters of `chars` at either end, where a string's own `trim` removes all
 * of Unicode's white space. With `Char.WHITESPACE`, a file's byte-order mark stays.
 *
 * @example
 * ```ts
 * import { Char, Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.trim("--a-b--", Char.createList("-")), "a-b");
 * ```
 */
export function trim(text: string, chars: List): string {
  const end = skipCharRev(text, chars) + 1;
  return text.slice(skipChar(text, chars), isSecondUnit(text, end) ? end + 1 : end);
}

/**
 * The line and column of a position, both from 1. LF, CRLF and CR each end a line. Columns count
 * UTF-16 units, and a position outside the text is moved to its nearer end. Each call reads the
 * text up to the position: for many positions, use {@linkcode locator}.
 *
 * @example
 * ```ts
 * import { Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Str.locate("a\r\nbc", 4), { line: 2, column: 2 });
 * ```
 */
export function locate(text: string, position: number): { line: number; column: number } {
  const end = clampPosition(position, asText(text).length);
  // The unit at the position tells whether a CR just before it ends a line.
  return locator(text.slice(0, end + 1))(end);
}

/**
 * A function that does what {@linkcode locate} does, for many positions of one text. The text is
 * read once, and each position then takes a binary search.
 *
 * @example
 * ```ts
 * import { Str } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const locate = Str.locator("a\r\nbc");
 * assertEquals([4, 0].map(locate), [{ line: 2, column: 2 }, { line: 1, column: 1 }]);
 * ```
 */
export function locator(text: string): (position: number) => { line: number; column: number } {
  const starts = lineStarts(asText(text));
  // The function keeps no text alive, which may be a slice of a far longer one.
  const { length } = text;
  return (position) => {
    const at = clampPosition(position, length);
    const index = lineIndexAt(starts, at);
    return { line: index + 1, column: at - starts[index] + 1 };
  };
}

function clampPosition(position: number, length: number): number {
  return position > 0 ? Math.min(Math.floor(position), length) : 0;
}
