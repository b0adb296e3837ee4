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
