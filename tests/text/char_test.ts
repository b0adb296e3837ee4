import { Char } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Char", () => {
  it("createList() holds just the code points given, frozen", () => {
    const list = Char.createList(["ab", "😀a"]);
    assertEquals(Object.keys(list), ["a", "b", "😀"]);
    assertEquals([list.a, list.c, list["\ud83d"], Object.isFrozen(list)], [
      true,
      undefined,
      undefined,
      true,
    ]);
    assertEquals(Reflect.ownKeys({ ...list }), ["a", "b", "😀"]);
  });

  it("range() includes both ends, also beyond the basic plane", () => {
    assertEquals(Object.keys(Char.range("😀", "😂")), ["😀", "😁", "😂"]);
    assertEquals(Object.keys(Char.range("x", "x")), ["x"]);
  });

  it("union() takes only the true members of a written record", () => {
    assertEquals(Object.keys(Char.union({ a: true, b: false, cd: true }, Char.createList("z"))), [
      "a",
      "z",
    ]);
  });

  it("union() keeps the order given, and takes inherited members", () => {
    const inheriting = Object.assign(Object.create(Char.createList("y")), { x: true });
    assertEquals(Object.keys(Char.union(Char.createList("ba"), inheriting)), ["b", "a", "x", "y"]);
    assertEquals(Object.keys(Char.union()), []);
  });

  it("the ready lists agree with the engine's ASCII classes", () => {
    for (let code = 0; code < 300; code++) {
      const char = String.fromCharCode(code);
      assertEquals(
        [Char.WHITESPACE, Char.DIGITS, Char.LETTERS].map((list) => char in list),
        [/\s/, /\d/, /[a-z]/i].map((pattern) => code < 128 && pattern.test(char)),
      );
    }
  });

  it("refuses faulty arguments", () => {
    assertThrows(() => Char.createList(5), TypeError, "a string");
    assertThrows(() => Char.range("z", "a"), RangeError, '"a"');
    assertThrows(() => Char.range("ab", "z"), RangeError, "one character");
    assertThrows(() => Char.range("", "z"), RangeError, "one character");
    assertThrows(() => Char.range("a", "😀a"), RangeError, "one character");
    assertThrows(() => Char.range(1, 9), TypeError, "a string");
    for (const list of ["_-", ["_"], [Char.DIGITS], /\w/, null]) {
      assertThrows(() => Char.union(Char.LETTERS, list), TypeError, "a Char.List");
    }
  });
});
