import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";
import { Account } from "./_account.ts";

const after = (obj, path, value) => (Obj.set(obj, path, value), obj);
const key = fc.constantFrom("a", "b", "0", 0, 1, -1, "length", "a.b");
const keys = fc.array(key, { minLength: 1, maxLength: 4 });
const data = fc.object({ key: fc.constantFrom("a", "b", "0"), maxDepth: 3, maxKeys: 3 });

describe("Obj.set(), copyWith() and remove()", () => {
  it("give the documented examples", () => {
    assertEquals(after({}, "rooms.204.free", true), { rooms: { 204: { free: true } } });
    assertEquals(after({}, "rows[1].qty", 5), { rows: Object.assign([], { 1: { qty: 5 } }) });
    assertEquals(after({ theme: null }, "theme.font", "mono"), { theme: { font: "mono" } });
    assertEquals(after({ note: "x" }, "note", undefined), { note: undefined });
    assertEquals(after({ a: [1, 2] }, "a[-1]", 9), { a: [1, 9] });
  });

  it("get after set gives the value, copyWith agrees, and a throw changes nothing", () => {
    forAll([data, keys], (obj, path) => {
      const before = Obj.clone(obj);
      let copy;
      try {
        copy = Obj.copyWith(obj, path, 2);
      } catch (error) {
        assertThrows(() => Obj.set(obj, path, 2), error.constructor);
      }
      assertEquals(obj, before);
      if (!copy) return;
      Obj.set(before, Obj.formatPath(path), 2);
      assertEquals([Obj.get(before, path), copy], [2, before]);
    }, 5000);
  });

  it("alter no built-in prototype or function, by any path", () => {
    const builtIns = [
      Object,
      Array,
      Function,
      String,
      Map,
      Object.prototype,
      Array.prototype,
      Function.prototype,
      Map.prototype,
      Object.prototype.toString,
      Array.prototype.push,
      Map.prototype.get,
      Math.max,
    ];
    const snapshot = () =>
      builtIns.map((
        value,
      ) => [Object.getOwnPropertyDescriptors(value), Object.getPrototypeOf(value)]);
    const before = snapshot();
    const words = [
      "__proto__",
      "constructor",
      "prototype",
      "toString",
      "push",
      "get",
      "name",
      "x",
      "list",
      "map",
      "fn",
      "Class",
      "proto",
    ];
    const paths = words.flatMap((a) =>
      words.flatMap((b) => [[a, b], ...words.map((c) => [a, b, c])])
    );
    for (const keys of [...paths, [["__proto__"], "x"], [{ toString: () => "__proto__" }, "x"]]) {
      for (const path of [keys, keys.join(".")]) {
        for (const write of [Obj.set, Obj.copyWith, Obj.remove]) {
          try {
            write(
              { list: [], map: new Map(), fn: Math.max, Class: Array, proto: Array.prototype },
              path,
              1,
            );
          } catch (error) {
            assert(error instanceof TypeError);
          }
        }
      }
    }
    assertEquals(snapshot(), before);
  });

  it("treat inherited names as missing, but go through accessors", () => {
    assertEquals(Object.entries(after({}, "constructor.prototype.x", 1)), [["constructor", {
      prototype: { x: 1 },
    }]]);
    const defaults = { db: { port: 1 } };
    assertEquals([after(Object.create(defaults), "db.port", 2).db.port, defaults.db.port], [2, 1]);
    const account = after(after(new Account(), "settings.theme", "light"), "name", "ada");
    assertEquals([account.settings.theme, account.upper], ["light", "ADA"]);
    assertThrows(() => Obj.set({}, "a.__proto__", 1), TypeError, "__proto__");
  });

  it("name the place of a primitive, and bound an index", () => {
    assertThrows(() => Obj.set({ a: { b: 5 } }, "a.b.c", 1), TypeError, '"a.b"');
    assertThrows(() => Obj.set(null, "a", 1), TypeError, "the root");
    assertThrows(() => Obj.set({}, [], 1), RangeError);
    assertEquals(after([], "[100000]", 1).length, 100_001);
    for (
      const [path, value] of [["a[100002]"], ["a.100002"], ["b.c[100001]"], ["a[-2]"], [
        "a.length",
        1e9,
      ], ["bytes[1]"]]
    ) {
      const obj = { a: [1], bytes: new Uint8Array(1) };
      assertThrows(() => Obj.set(obj, path, value), RangeError, "index", path);
      assertEquals(obj, { a: [1], bytes: new Uint8Array(1) });
    }
  });

  it("copyWith() shares untouched branches, keeps classes, and runs no setter", () => {
    const original = Object.freeze({
      kept: {},
      date: new Date(5),
      bytes: Uint8Array.of(1),
      account: new Account(),
    });
    assertStrictEquals(Obj.copyWith(original, "n", 1).kept, original.kept);
    assertEquals(Obj.copyWith(original, "date.note", 1).date.getTime(), 5);
    assertEquals([Obj.copyWith(original, "bytes[0]", 2).bytes[0], original.bytes[0]], [2, 1]);
    const { account } = Obj.copyWith(original, "account.settings.theme", "light");
    assertEquals([
      account instanceof Account,
      account.settings.theme,
      original.account.settings.theme,
    ], [true, "light", "dark"]);
  });

  it("remove() deletes own properties, and closes the gap in an array", () => {
    const obj = { a: { b: undefined }, list: Object.assign([1, 2, 3, 4], { extra: 1 }) };
    const paths = [
      "a.b",
      "a.b",
      "list[0]",
      "list[-1]",
      "list.extra",
      "list[9]",
      "list[0].x",
      "toString",
      "x.y.z",
    ];
    assertEquals(paths.map((path) => Obj.remove(obj, path)), [
      true,
      false,
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    assertEquals(obj, { a: {}, list: [2, 3] });
    for (const lock of [Object.seal, Object.freeze, Object.preventExtensions]) {
      const locked = lock([1, 2, 3]);
      assertThrows(() => Obj.remove(locked, [0]), TypeError, "unlocked");
      assertEquals(locked, [1, 2, 3]);
    }
  });
});
