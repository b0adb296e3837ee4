import { Obj } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Obj.parsePath()", () => {
  // The syntax is a format: no release may change these readings.
  it("reads the pinned forms", () => {
    assertEquals(Obj.parsePath(`a.0[2][-1]["x.y"]['z]'].b c`), [
      "a",
      "0",
      2,
      -1,
      "x.y",
      "z]",
      "b c",
    ]);
    assertEquals(Obj.parsePath(String.raw`["\"\\\n\u00e9\q"]['\''][""]`), ['"\\\néq', "'", ""]);
  });

  it("reads a bare key in brackets as that key", () => {
    assertEquals(Obj.parsePath("user[name][0][first name].x"), [
      "user",
      "name",
      0,
      "first name",
      "x",
    ]);
    assertEquals(Obj.parsePath("[2024-01-05][2nd][it's][-]"), ["2024-01-05", "2nd", "it's", "-"]);
    assertEquals(Obj.get({ user: { name: "Ada" } }, "user[name]"), "Ada");
    for (
      const [path, position] of [["a[]", 2], ["a[b", 3], ["a[b.c]", 3], ["a[b[c]]", 3], [
        "a[-0]",
        2,
      ]]
    ) {
      assertThrows(() => Obj.parsePath(path), SyntaxError, `at position ${position}`);
    }
  });

  it("throws with the position", () => {
    for (
      const [path, position] of [
        ["", 0],
        ["a..b", 2],
        ["a[", 2],
        ["a.", 2],
        ["a]", 1],
        ["a[0]b", 4],
        ['a["b', 4],
        ["a[1.5]", 3],
        ["a[01]", 2],
        ["a[9007199254740992]", 2],
      ]
    ) {
      assertThrows(() => Obj.get({}, path), SyntaxError, `at position ${position}`);
    }
    assertThrows(() => Obj.get({}, 5), TypeError);
    assertThrows(() => Obj.formatPath([]), RangeError);
    assertThrows(() => Obj.formatPath([1.5]), RangeError);
  });
});
