/**
 * Scanning, splitting and locating in text.
 * @module
 */
import { asText } from "../internal/_message.ts";
import { isSecondUnit, scanBackward, scanForward } from "./_scan.ts";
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
  return scanForward(text, chars, start, 1);
}

/**
 * The first position from `start` whose character is not in `chars`, or `text.length`.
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
  const position = scanForward(text, chars, start, 0);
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
  return scanBackward(text, chars, start, 1);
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
  return scanBackward(text, chars, start, 0);
}

/**
 * The non-empty runs between separators.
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
 * The text without the characters of `chars` at either end.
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
 * UTF-16 units, and a position outside the text is moved to its nearer end.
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
  const end = Math.min(asText(text).length, Math.floor(position));
  let line = 1;
  let column = 1;
  for (let i = 0; i < end; i++, column++) {
    if (text[i] === "\n" || (text[i] === "\r" && text[i + 1] !== "\n")) {
      line++;
      column = 0;
    }
  }
  return { line, column };
}
