import { runInNewContext } from "node:vm";
import { Obj } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Account } from "./_account.ts";

describe("Obj.get() and has()", () => {
  it("follow own properties and what a class provides", () => {
    const symbol = Symbol();
    const obj = {
      cfg: { "app.log": 9 },
      list: [1, 2],
      bytes: Uint8Array.of(4, 5),
      text: "abc",
      none: null,
      no: undefined,
      account: new Account(),
      [symbol]: 1,
    };
    const paths = [
      'cfg["app.log"]',
      "list[-1]",
      "list.0",
      "bytes[-1]",
      "text.length",
      "none",
      "account.settings.theme",
      [symbol],
    ];
    assertEquals(paths.map((path) => Obj.get(obj, path, "fallback")), [
      9,
      2,
      1,
      5,
      3,
      null,
      "dark",
      1,
    ]);
    assert([...paths, "no", []].every((path) => Obj.has(obj, path)));
    for (const path of ["x.y", "none.x", "list[-3]", "list[2]", "x".repeat(300)]) {
      assertEquals([Obj.get(obj, path, 7), Obj.has(obj, path)], [7, false]);
    }
    assertEquals([Obj.get(obj, "no", 7), Obj.get(null, "a", 7), Obj.get([1], "toString")], [
      7,
      7,
      Array.prototype.toString,
    ]);
  });

  it("enter a map by key, and then try its fields and its class", () => {
    class Registry extends Map {
      label = "field";
      shadowed = "field";
      get [Symbol.toStringTag]() {
        return "Registry";
      }
    }
    const entries = [["a", { b: 1 }], [1, "number"], ["1", "text"], [-1, "minus"], ["shadowed", 2]];
    const foreign = runInNewContext("(entries) => new Map(entries)");
    for (const m of [new Map(entries), new Registry(entries), foreign(entries)]) {
      const paths = ["m.a.b", "m[1]", "m.1", "m[-1]", "m.shadowed", "m.size"];
      assertEquals(paths.map((path) => Obj.get({ m }, path)), [1, "number", "text", "minus", 2, 5]);
      assert(paths.every((path) => Obj.has({ m }, path)));
      assertEquals([Obj.get(m, "b", 7), Obj.has(m, "b"), Obj.has(m, "constructor")], [
        7,
        false,
        false,
      ]);
      m.set("size", "entry").set("nothing", undefined).set("__proto__", 1);
      assertEquals([Obj.get(m, "size"), Obj.has(m, "nothing")], ["entry", true]);
      assertEquals([Obj.get(m, "__proto__"), Obj.has(m, "__proto__")], [undefined, false]);
    }
    assertEquals(Obj.get(new Registry(), "label"), "field");
  });

  it("take no other object for a map", () => {
    const lookalikes = [{ [Symbol.toStringTag]: "Map" }, Map.prototype, new Headers({ a: "1" })];
    for (const value of lookalikes) assertEquals(Obj.get(value, "a", 7), 7);
  });

  it("ask a proxy about the key, whether it is there or not", () => {
    for (const [read, target] of [[Obj.get, {}], [Obj.has, {}], [Obj.has, { name: 1 }]]) {
      const asked = [];
      const user = new Proxy(target, { has: (_, key) => (asked.push(key), key in target) });
      read({ user }, "user.name");
      assert(asked.includes("name"));
    }
  });

  it("has() runs no getter at the end of the path", () => {
    assert(Obj.has(Object.create(Account.prototype), "settings"));
    assertEquals([Obj.has(undefined, []), Obj.has({ a: 1 }, "b.a")], [false, false]);
  });

  it("never see Object.prototype, in any realm or after it has changed", () => {
    Obj.get({}, "polluted");
    Object.defineProperty(Object.prototype, "polluted", { value: 1, configurable: true });
    try {
      for (
        const obj of [{}, [], new Account(), runInNewContext("({})"), JSON.parse('{"__proto__":1}')]
      ) {
        for (const path of ["__proto__", "constructor", "hasOwnProperty", "polluted"]) {
          assertEquals([Obj.get(obj, path), Obj.has(obj, path)], [undefined, false], path);
        }
      }
    } finally {
      delete Object.prototype.polluted;
    }
    assertEquals(Obj.get({ constructor: 1 }, "constructor"), 1);
  });
});
