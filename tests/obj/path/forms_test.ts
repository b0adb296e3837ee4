import { Obj } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("a path with []", () => {
  it("appends, in set and copyWith", () => {
    const form = { tags: ["a"] };
    assertEquals(Obj.copyWith(form, "tags[]", "c"), { tags: ["a", "c"] });
    Obj.set(form, "tags[]", "b");
    Obj.set(form, "sizes[]", 1);
    Obj.set(form, "rows[][qty]", 2);
    assertEquals(form, { tags: ["a", "b"], sizes: [1], rows: [{ qty: 2 }] });
  });

  it("needs an array, and changes nothing else", () => {
    const form = { user: {}, name: "Ada" };
    for (const path of ["user[]", "name[]", "[]"]) {
      assertThrows(() => Obj.set(form, path, 1), TypeError);
    }
    assertEquals(form, { user: {}, name: "Ada" });
  });

  it("names nothing to read or remove", () => {
    for (const use of [Obj.get, Obj.has, Obj.remove, Obj.copyWithout]) {
      assertThrows(() => use({ tags: [] }, "tags[]"), SyntaxError);
    }
  });
});

describe("the bound on holes", () => {
  it("holds for a whole call", () => {
    for (const write of [Obj.set, Obj.copyWith]) {
      const form = { list: [] };
      for (const path of ["a" + "[1000]".repeat(1e5), "list[60000][60000]"]) {
        assertThrows(() => write(form, path, 1), RangeError, "100000 holes");
      }
      assertEquals(form, { list: [] });
    }
    assertEquals(Obj.copyWith({}, "a[50000][50000]", 1).a[50000].length, 50001);
  });
});
