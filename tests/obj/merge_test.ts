import { Obj, Random } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";

const layer = fc.object({
  key: fc.constantFrom("a", "b", "__proto__", "constructor", "prototype", "toString"),
  values: [fc.constantFrom(1, 2, null, undefined)],
  maxDepth: 3,
});

const isPlain = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function model(earlier, later) {
  if (!isPlain(later)) return later;
  const entries = new Map(isPlain(earlier) ? Object.entries(earlier) : []);
  for (const [key, value] of Object.entries(later)) {
    if (value !== undefined) entries.set(key, model(entries.get(key), value));
  }
  return Object.fromEntries(entries);
}

function objectsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

describe("Obj.merge()", () => {
  it("agrees with a recursive model, and shares and changes no layer and no prototype", () => {
    const builtIn = Reflect.ownKeys(Object.prototype);
    forAll([fc.array(layer, { maxLength: 4 })], (layers) => {
      const before = fc.stringify(layers);
      const merged = Obj.merge(...layers);
      assertEquals(fc.stringify(merged), fc.stringify(layers.reduce(model, {})));
      assertEquals(fc.stringify(layers), before);
      assert(new Set(objectsIn(merged)).isDisjointFrom(new Set(objectsIn(layers))));
      assertEquals(Reflect.ownKeys(Object.prototype), builtIn);
    }, 3000);
  });

  it("keeps a key __proto__ from JSON as data", () => {
    const merged = Obj.merge({}, JSON.parse('{ "__proto__": { "admin": true } }'));
    assertEquals([merged.admin, {}.admin, Object.keys(merged)], [undefined, undefined, [
      "__proto__",
    ]]);
  });

  it("lets every other value replace, and shares it", () => {
    class Pool {
      size = 1;
    }
    for (const value of [new Date(0), new Map(), new Pool(), () => {}, Random.create(1), null]) {
      assertStrictEquals(Obj.merge({ a: { b: 1 } }, { a: value }).a, value);
      assertStrictEquals(Obj.merge({ a: [value] }).a[0], value);
      assertEquals(Obj.merge({ a: value }, { a: { b: 1 } }), { a: { b: 1 } });
    }
  });

  it("merges symbol keys and dictionaries, and skips a missing layer", () => {
    const key = Symbol();
    const dictionary = Object.assign(Object.create(null), { a: 1 });
    const merged = Obj.merge({ [key]: dictionary }, undefined, null, { [key]: { b: 2 } });
    assertEquals(Object.entries(merged[key]), [["a", 1], ["b", 2]]);
    assertStrictEquals(Object.getPrototypeOf(merged[key]), null);
  });

  it("refuses a layer whose data is not in its properties", () => {
    for (const value of [[1], new Map(), Promise.resolve({}), "text", 1]) {
      assertThrows(() => Obj.merge({}, value), TypeError, "Cannot merge");
    }
  });

  it("turns the layers' cycles into cycles of its own", () => {
    const [first, second] = [{ a: 1 }, { b: 2 }].map((each) => Object.assign(each, { self: each }));
    const merged = Obj.merge(first, second);
    assertStrictEquals(merged.self, merged);
    assertEquals([merged.a, merged.b, Object.keys(first)], [1, 2, ["a", "self"]]);

    const tree = { children: [] };
    tree.children.push({ parent: tree });
    const copy = Obj.merge(tree);
    assertStrictEquals(copy.children[0].parent, copy);
  });

  it("holds at a depth of 100,000", () => {
    const path = Array(100_000).fill("a");
    const nest = (leaf) => path.reduce((a) => ({ a }), leaf);
    assertEquals(Obj.get(Obj.merge(nest({ x: 1 }), nest({ y: 2 })), path), { x: 1, y: 2 });

    const list = path.reduce((item) => [item], 1);
    assertEquals(Obj.get(Obj.merge({ list }).list, path.map(() => 0)), 1);
  });
});
