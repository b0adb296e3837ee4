import { Obj } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";

const data = fc.object({ key: fc.constantFrom("a", "b", "0"), maxDepth: 3, maxKeys: 3 });
const keys = fc.array(fc.constantFrom("a", "b", 0, -1), { minLength: 1, maxLength: 3 });

describe("Obj.strictGet()", () => {
  it("gives what get gives if the path exists, and else throws", () => {
    forAll([data, keys], (obj, path) => {
      if (Obj.has(obj, path)) assertEquals(Obj.strictGet(obj, path), Obj.get(obj, path));
      else assertThrows(() => Obj.strictGet(obj, path), RangeError);
    }, 2000);
  });

  it("names the first key that is missing", () => {
    const obj = { db: { note: undefined }, scores: new Map([["ada", 1]]) };
    assertEquals([Obj.strictGet(obj, "db.note"), Obj.strictGet(obj, "scores.ada")], [undefined, 1]);
    assertThrows(
      () => Obj.strictGet(obj, "db.pool.max"),
      RangeError,
      'Cannot find "db.pool.max": expected a value at "db.pool"',
    );
    for (const path of ["db.note.x", "scores.bob", "constructor", "__proto__"]) {
      assertThrows(() => Obj.strictGet(obj, path), RangeError, `at "${path}"`);
    }
  });
});

describe("Obj.strictSet()", () => {
  it("creates the last key, in an object, an array or a map", () => {
    const obj = { db: {}, list: [], scores: new Map() };
    for (const path of ["db.port", "list[0]", "scores.ada"]) Obj.strictSet(obj, path, 1);
    assertEquals(obj, { db: { port: 1 }, list: [1], scores: new Map([["ada", 1]]) });
  });

  it("creates nothing else, and names the place", () => {
    const make = () => ({ db: { pool: null, port: 1 }, list: [], scores: new Map() });
    const obj = make();
    for (const place of ["cache", "db.pool", "list.0", "scores.ada", "toString"]) {
      assertThrows(
        () => Obj.strictSet(obj, `${place}.x`, 1),
        RangeError,
        `an object at "${place}"`,
      );
    }
    assertThrows(() => Obj.strictSet(obj, "db.port.x", 1), TypeError, '"db.port"');
    assertThrows(() => Obj.strictSet(obj, "db.__proto__", 1), TypeError, "__proto__");
    assertEquals(obj, make());
  });

  it("writes into a copy of inherited data, and creates nothing there", () => {
    const defaults = { db: { host: "h", port: 1 } };
    const obj = Object.create(defaults);
    assertThrows(() => Obj.strictSet(obj, "db.pool.max", 2), RangeError, '"db.pool"');
    assertEquals(Object.keys(obj), []);
    Obj.strictSet(obj, "db.port", 2);
    assertEquals([obj.db, defaults.db.port], [{ host: "h", port: 2 }, 1]);
  });
});
