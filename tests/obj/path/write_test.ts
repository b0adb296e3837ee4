import { Obj } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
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

  it("enter a map by key", () => {
    const obj = { m: new Map([["a", 1]]) };
    const writes = [["m.a", 2], ["m.b.c", 3], ["m[-1]", 4], ["m.size", 5], ["m.get.x", 6], [
      "m.b.d",
      7,
    ]];
    for (const [path, value] of writes) Obj.set(obj, path, value);
    assertEquals([...obj.m], [["a", 2], ["b", { c: 3, d: 7 }], [-1, 4], ["size", 5], ["get", {
      x: 6,
    }]]);
    assertEquals(Object.keys(obj.m), []);
    const paths = ["m.a", "m.a", "m.b.c", "m[-1]", "m.size", "m.size", "m.get"];
    assertEquals(paths.map((path) => Obj.remove(obj, path)), [
      true,
      false,
      true,
      true,
      true,
      false,
      true,
    ]);
    assertEquals([...obj.m], [["b", { d: 7 }]]);
  });

  it("reach the fields and setters of a map's subclass, unless an entry has that key", () => {
    class Registry extends Map {
      meta = { label: "a" };
      set title(text) {
        this.meta.title = text;
      }
    }
    const registry = after(after(new Registry(), "meta.label", "b"), "title", "c");
    assertEquals([registry.meta, registry.size], [{ label: "b", title: "c" }, 0]);
    registry.set("meta", {}).set("title", 0);
    after(after(registry, "meta.label", "d"), "title", 1);
    assertEquals([...registry], [["meta", { label: "d" }], ["title", 1]]);
    assertEquals([after(registry, "meta", 2).get("meta"), registry.meta.label], [2, "b"]);
  });

  it("refuse a stray property on a collection that paths do not enter", () => {
    const view = new DataView(new ArrayBuffer(1));
    for (const closed of [new Set(), new WeakMap(), new Headers(), new URLSearchParams(), view]) {
      assertThrows(() => Obj.set(closed, "a.b", 1), TypeError, "paths enter no");
      assertEquals("a" in closed, false);
    }
    assertEquals(after(new (class Tags extends Set {})(), "label", 1).label, 1);
  });

  it("copy inherited data before they write into it, and share none of it", () => {
    const make = () => ({
      db: { host: "h", port: 1, pool: { max: 1 } },
      list: [1, 2],
      byName: new Map([["a", 1]]),
    });
    for (const defaults of [make(), Object.freeze(make())]) {
      const obj = Object.create(defaults);
      for (const path of ["db.port", "db.pool.max", "list[-1]", "byName.b"]) Obj.set(obj, path, 9);
      assertEquals({ ...obj }, {
        db: { host: "h", port: 9, pool: { max: 9 } },
        list: [1, 9],
        byName: new Map([["a", 1], ["b", 9]]),
      });
      assertEquals(Obj.remove(Object.create(defaults), "db.port"), false);
      assertEquals(defaults, make());
    }
  });

  it("leave inherited data alone when the write fails", () => {
    const defaults = { db: { port: 1, stop: new AbortController() }, job: Promise.resolve() };
    const obj = Object.create(defaults);
    assertThrows(() => Obj.set(obj, "db.port.x", 1), TypeError, '"db.port"');
    assertThrows(() => Obj.set(obj, "db.stop.x", 1), TypeError, 'Cannot copy "db"');
    assertThrows(() => Obj.set(obj, "job.x", 1), TypeError, 'Cannot copy "job"');
    assertEquals([Object.keys(obj), "x" in defaults.db.stop, "x" in defaults.job], [
      [],
      false,
      false,
    ]);
  });

  it("store in an integer array only what it can hold", () => {
    const ranges = [
      [Int8Array, -128, 127],
      [Uint8Array, 0, 255],
      [Int16Array, -32768, 32767],
      [Uint16Array, 0, 65535],
      [Int32Array, -2147483648, 2147483647],
      [Uint32Array, 0, 4294967295],
      [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
      [BigUint64Array, 0n, 2n ** 64n - 1n],
    ];
    for (const [Class, min, max] of ranges) {
      const px = after(after(new Class(2), "[0]", min), "[-1]", max);
      const outside = typeof min === "bigint"
        ? [min - 1n, max + 1n]
        : [min - 1, max + 1, 0.5, NaN, Infinity];
      for (const write of [Obj.set, Obj.copyWith]) {
        for (const value of outside) {
          assertThrows(() => write({ px }, "px.0", value), RangeError, `from ${min} to ${max}`);
        }
        for (const value of ["1", null, {}, typeof min === "bigint" ? 1 : 1n]) {
          assertThrows(() => write({ px }, "px[0]", value), TypeError, Class.name);
        }
      }
      assertEquals([...px], [min, max]);
    }
  });

  it("let a clamped array clamp and a float array round, but not overflow", () => {
    assertEquals(after(new Uint8ClampedArray(1), [0], 300)[0], 255);
    for (const value of [0.1, NaN, -Infinity]) {
      assertEquals(after(new Float32Array(1), [0], value)[0], Math.fround(value));
    }
    assertThrows(() => Obj.set(new Float32Array(1), [0], 1e39), RangeError, "Float32Array");
  });

  it("refuse every number that is no index of a typed array", () => {
    for (const key of [0.5, NaN, -3, "-1", "-0", "0.5", "Infinity"]) {
      assertThrows(() => Obj.set(new Uint8Array(2), [key], 1), RangeError, "index", String(key));
    }
    assertThrows(() => Obj.set(new Uint8Array(2), "-1", 1), RangeError, '"-1": expected a number');
    assertEquals(after(new Uint8Array(2), "01", "a name")["01"], "a name");
  });

  it("take a lone number or symbol, as a generic key may be", () => {
    const symbol = Symbol();
    assertEquals([after([1], 0, 2), Obj.copyWith([1], symbol, 2)[symbol]], [[2], 2]);
  });

  it("reach no prototype through a map, inherited data or a bare key in brackets", () => {
    const roots = () => [
      new Map([["a", Object.prototype], ["b", Object]]),
      Object.create({ a: Object.prototype, b: Object, c: { a: Object.prototype } }),
    ];
    const paths = [
      "a[x]",
      "b[prototype][x]",
      "c[a][x]",
      "[__proto__][x]",
      "c[__proto__].x",
      "[constructor][prototype][x]",
    ];
    for (const write of [Obj.set, Obj.strictSet, Obj.copyWith]) {
      for (const path of paths) {
        for (const root of roots()) {
          try {
            write(root, path, 1);
          } catch (error) {
            assert(error instanceof TypeError || error instanceof RangeError);
          }
          assertEquals(["x" in {}, "x" in Object], [false, false], path);
        }
      }
    }
  });

  it("remove() takes a key that only looks like an index for a property", () => {
    const list = Object.assign([1, 2], {
      "01": 0,
      "-1": 0,
      0.5: 0,
      [2 ** 32]: 0,
      [Symbol.split]: 0,
    });
    for (const key of ["01", "-1", 0.5, 2 ** 32, Symbol.split]) assert(Obj.remove(list, [key]));
    assertEquals([Reflect.ownKeys(list), list], [["0", "1", "length"], [1, 2]]);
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

  it("refuse to change a copy that a getter gives out, but go through it to what lasts", () => {
    class Shape {
      corners = [{ x: 1 }];
      bytes = new Uint8Array(2);
      get origin() {
        return structuredClone({ x: 1, tags: ["a"] });
      }
      get outline() {
        return [...this.corners];
      }
      get tail() {
        return this.bytes.subarray(1);
      }
    }
    const obj = { shape: new Shape() };
    for (const write of [Obj.set, Obj.strictSet, Obj.copyWith, Obj.remove]) {
      for (const path of ["shape.origin.x", "shape.origin.tags[0]", "shape.outline[-1]"]) {
        assertThrows(() => write(obj, path, 2), TypeError, "a copy from a getter", path);
      }
    }
    assertThrows(() => Obj.set(obj, "shape.origin.new.x", 2), TypeError, '"shape.origin"');
    assertEquals(obj, { shape: new Shape() });
    after(after(obj, "shape.outline[0].y", 2), "shape.tail[0]", 3);
    assert(Obj.remove(obj, "shape.outline[0].x"));
    assertEquals([obj.shape.corners, obj.shape.bytes], [[{ y: 2 }], Uint8Array.of(0, 3)]);
  });

  it("add no entry by looking into a map that makes up its values", () => {
    class Lists extends Map {
      get(key) {
        if (!this.has(key)) this.set(key, []);
        return super.get(key);
      }
    }
    const lists = new Lists();
    assertThrows(() => Obj.set(lists, "a[-1]", 1), RangeError);
    assertEquals([...Obj.copyWith(lists, "b[0]", 1)], [["b", [1]]]);
    assertEquals([Obj.remove(lists, "c[0]"), lists.size], [false, 0]);
  });
});
