import assert from "node:assert/strict";
import { Char, Str } from "@plumbline/std";

export const NAME = Char.union(Char.LETTERS, Char.createList("_"));
const SIGNS: Char.List = { "+": true, "-": true };

type Scan = (text: Str, chars: Char.List, start?: number) => number;
const scans: Scan[] = [Str.findChar, Str.skipChar, Str.findCharRev, Str.skipCharRev];
assert.deepEqual(scans.map((scan) => scan("-a+b", SIGNS)), [0, 1, 2, 3]);

export function firstStranger(text: string) {
  const position = Str.skipChar(text, NAME);
  const char: Char = text[position];
  return { char, ...Str.locate(text, position) };
}
assert.deepEqual(firstStranger("a_b?"), { char: "?", line: 1, column: 4 });

const lists = ["ab", "cd"].map(Char.createList);
export const words: string[] = Str.split("1a2d3", Char.union(...lists));
assert.deepEqual(words, ["1", "2", "3"]);
