import assert from "node:assert/strict";
import { Char, Str } from "@plumbline/std/text";

const separators = Char.createList(";=");
assert.equal(Str.findChar("key=value;user=admin", separators), 3);
assert.equal(Str.skipChar("key=value;user=admin", separators, 3), 4);
assert.equal(Str.findCharRev("key=value;user=admin", separators), 14);
assert.equal(Str.skipCharRev("ab  ", Char.WHITESPACE), 1);
assert.equal(Str.findChar("key", separators), Str.NOT_FOUND);
assert.equal(Str.findChar("a😁b😀", Char.createList(["😀"])), 4);
assert.deepEqual(Str.split("key=value;;user", separators), ["key", "value", "user"]);
assert.equal(Str.trim("\t a b\r\n", Char.WHITESPACE), "a b");
assert.deepEqual(Str.locate("a\r\nbc", 4), { line: 2, column: 2 });

// A list is a frozen record, and a record is a list.
assert.deepEqual(Object.keys(Char.range("a", "c")), ["a", "b", "c"]);
assert.ok(Object.isFrozen(separators) && Char.DIGITS["7"]);
assert.equal(Str.skipChar("3.14 m", { ...Char.DIGITS, ".": true }), 4);
assert.equal(Str.skipChar("a_1-", Char.union(Char.LETTERS, Char.DIGITS, { _: true })), 3);
assert.equal(JSON.stringify(separators), '{";":true,"=":true}');
assert.equal(Str.findChar("a=b", JSON.parse('{";":true,"=":true}')), 1);
