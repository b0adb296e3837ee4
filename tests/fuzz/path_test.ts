import { Obj } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, textOf } from "../support/property.ts";

const PIECES = [..."ab01..[]-\"'\\ \nu😀", "[0]", "[-1]", "[a]", '["a"]', "u0041"];
const BARE = String.raw`[^.[\]]+`;
const IN_BRACKETS = [
  String.raw`0|-?[1-9]\d*`,
  String.raw`"([^"\\]|\\[^])*"`,
  String.raw`'([^'\\]|\\[^])*'`,
  String.raw`(?!["']|-?\d+\])${BARE}`,
].join("|");
const GRAMMAR = RegExp(String.raw`^(${BARE}|(?=\[))(\.${BARE}|\[(${IN_BRACKETS})\])*$`);

describe("the path syntax", () => {
  it("accepts what a plain matcher accepts, and else throws with a position", () => {
    forAll([textOf(PIECES, 8)], (path) => {
      if (!GRAMMAR.test(path)) {
        return assertThrows(() => Obj.parsePath(path), SyntaxError, "at position");
      }
      const keys = Obj.parsePath(path);
      assertEquals(Obj.parsePath(Obj.formatPath(keys)), keys);
    }, 5000);
  });

  it("round-trips any keys", () => {
    const key = fc.oneof(
      textOf([...PIECES, "\ud800"], 4),
      fc.string({ unit: "binary" }),
      fc.maxSafeInteger(),
    );
    forAll(
      [fc.array(key, { minLength: 1 })],
      (keys) => assertEquals(Obj.parsePath(Obj.formatPath(keys)), keys),
      2000,
    );
  });
});
