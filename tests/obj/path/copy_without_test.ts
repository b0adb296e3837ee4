import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";

const key = fc.constantFrom("a", "b");
const data = fc.object({ key, values: [fc.nat(3)], maxDepth: 3, maxKeys: 3, withMap: true });
const path = fc.array(fc.oneof(key, fc.constantFrom(0, 1, -1)), { minLength: 1, maxLength: 3 });

describe("Obj.copyWithout()", () => {
  it("equals remove on a deep copy, and leaves the original alone", () => {
    forAll([data, path], (original, keys) => {
      const [before, model] = [structuredClone(original), structuredClone(original)];
      Obj.remove(model, keys);
      assertEquals(structuredClone(Obj.copyWithout(original, keys)), model);
      assertEquals(structuredClone(original), before);
    }, 3000);
  });

  it("shares the branches that it does not touch, and takes frozen state", () => {
    const before = Object.freeze({ todos: Object.freeze([{}, {}, {}]), filter: {} });
    const after = Obj.copyWithout(before, "todos[1]");
    assertStrictEquals(after.filter, before.filter);
    assertStrictEquals(after.todos[1], before.todos[2]);
  });

  it("shares every branch when there is nothing to remove", () => {
    const before = { a: { b: 1 } };
    const after = Obj.copyWithout(before, "a.c.d");
    assert(after !== before);
    assertStrictEquals(after.a, before.a);
  });

  it("refuses what remove refuses", () => {
    assertThrows(() => Obj.copyWithout({}, "a..b"), SyntaxError);
    assertThrows(() => Obj.copyWithout({}, "__proto__.a"), TypeError);
    assertThrows(() => Obj.copyWithout({}, []), RangeError);
  });
});
