import assert from "node:assert/strict";
import { Char, Str } from "@plumbline/std/text";

type Place = ReturnType<typeof Str.locate>;

export class Scanner {
  position = 0;
  readonly locate;

  constructor(readonly text: Str) {
    this.locate = Str.locator(text);
  }

  take(chars: Char.List): string {
    const start = this.position;
    this.position = Str.skipChar(this.text, chars, start);
    return this.text.slice(start, this.position);
  }
}

const scanner = new Scanner("ab\n12");
assert.deepEqual([Char.LETTERS, Char.WHITESPACE].map((list) => scanner.take(list)), ["ab", "\n"]);
const place: Place = scanner.locate(scanner.position);
assert.deepEqual(place, { line: 2, column: 1 });
