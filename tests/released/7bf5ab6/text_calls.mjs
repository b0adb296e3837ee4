import assert from "node:assert/strict";
import { Char, Str } from "@plumbline/std";

const NON_ASCII = Char.range("\x80", "\u{10ffff}");
const NAME = Char.union(Char.LETTERS, Char.DIGITS, Char.createList("_"), NON_ASCII);
const line = "  größe_2 = 14 # in points";
const start = Str.skipChar(line, Char.WHITESPACE);
assert.equal(line.slice(start, Str.skipChar(line, NAME, start)), "größe_2");
assert.deepEqual([NAME["😀"], "-" in NAME], [true, false]);

assert.deepEqual(Str.split("Ada,,1815", Char.createList(",")), ["Ada", "1815"]);
assert.equal(Str.trim("/usr/local/", Char.createList("/")), "usr/local");
assert.equal(Str.trim("\ufeffa\u00a0", Char.WHITESPACE), "\ufeffa\u00a0");
assert.deepEqual([Str.findChar("1", Char.DIGITS, -5), Str.findCharRev("1", Char.DIGITS, -5)], [
  0,
  -1,
]);
assert.throws(() => Str.findChar("a,b", ","), TypeError);

const locate = Str.locator("a = 1\r\nb = ?\rc");
assert.deepEqual([11, 99].map(locate), [{ line: 2, column: 5 }, { line: 3, column: 2 }]);
