import { runInNewContext } from "node:vm";
import { makeInt, Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";
import { Account } from "./_account.ts";

/** Its setter changes a part that a shallow copy would share. */
class Logged {
  state = { log: [] };
  get a() {
    return this.state.a;
  }
  set a(value) {
    this.state.log.push("set");
    this.state.a = value;
  }
  get b() {
    return this.state;
  }
}

class Private {
  #parts = {};
  get a() {
    return this.#parts.a;
  }
  set a(value) {
    this.#parts.a = value;
  }
  [Obj.CLONE](clone) {
    const copy = new Private();
    copy.#parts = clone(this.#parts);
    return copy;
  }
}

class CountingMap extends Map {
  stats = { writes: 0 };
  set(key, value) {
    this.stats.writes++;
    return super.set(key, value);
  }
}

// Each gives a function that builds the data anew, so that the model needs no `clone`.
const { builder } = fc.letrec((tie) => {
  const of = (build) =>
    fc.tuple(tie("builder"), tie("builder")).map(([a, b]) => () => build(a(), b()));
  return {
    builder: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(() => 1, () => null, () => Uint8Array.of(1, 2), () => new Float64Array(1)),
      of((a, b) => ({ a, b })),
      of((a, b) => [a, b]),
      of((a, b) => Object.assign([], { 1: a, b })),
      of((a, b) => new Map([["a", a], [0, b]])),
      of((a) => new CountingMap().set("a", a)),
      of((a) => Object.assign(new Logged(), { a })),
      of((a) => Object.assign(new Private(), { a })),
      of((a, b) => Object.assign(Object.create({ a }), { b })),
    ),
  };
});
const keys = fc.array(fc.constantFrom("a", "a", "a", "b", "b", 0, 1, -1, "0", "size"), {
  minLength: 1,
  maxLength: 4,
});

/** All that can be seen of a value, inherited data included, as plain lists. */
function picture(value) {
  if (typeof value !== "object" || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  return [
    value.constructor.name,
    Object.entries(value).map(([key, part]) => [key, picture(part)]),
    value instanceof Map && [...value].map(([key, part]) => [key, picture(part)]),
    value instanceof Private && picture(value.a),
    !Object.hasOwn(prototype, "constructor") && picture(prototype),
  ];
}

describe("Obj.copyWith()", () => {
  it("equals set on a deep copy, leaves the original alone, and get then gives the value", () => {
    let written = 0;
    forAll([builder, keys, fc.constantFrom(7, 300, "text")], (build, path, value) => {
      const [original, model] = [build(), build()];
      let failure;
      try {
        Obj.set(model, path, value);
      } catch (error) {
        failure = error;
      }
      if (failure) {
        assertThrows(() => Obj.copyWith(original, path, value), failure.constructor);
        assertEquals(picture(model), picture(build()));
      } else {
        written++;
        assertEquals(picture(Obj.copyWith(original, path, value)), picture(model));
        assertStrictEquals(Obj.get(model, path), value);
      }
      assertEquals(picture(original), picture(build()));
    }, 4000);
    assert(written > 1000);
  });

  it("shares untouched branches, keeps classes, and hides a getter of private state", () => {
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

  it("runs a host's setter on a copy", () => {
    const original = { u: new URL("https://a.example/"), kept: {} };
    const copy = Obj.copyWith(original, "u.hostname", "b.example");
    assertEquals([copy.u.href, original.u.href], ["https://b.example/", "https://a.example/"]);
    assertStrictEquals(copy.kept, original.kept);
  });

  it("runs no setter that is the original's own", () => {
    let held = 1;
    const original = Object.defineProperty({}, "a", {
      enumerable: true,
      get: () => held,
      set: (value) => held = value,
    });
    assertEquals([Obj.copyWith(original, "a", 2), held], [{ a: 2 }, 1]);
  });

  it("changes nothing that a getter shares among instances", () => {
    const shared = { a: 1 };
    class Reader {
      kept = {};
      get settings() {
        return shared;
      }
    }
    const original = new Reader();
    const copy = Obj.copyWith(original, "settings.a", 2);
    assertEquals([copy.settings, shared, copy.kept === original.kept], [{ a: 2 }, { a: 1 }, true]);

    const named = Object.assign(new Account(), { id: 1 });
    const themed = Obj.copyWith(named, "settings.theme", "light");
    assertEquals([themed.id, themed.settings.theme, named.settings.theme], [1, "light", "dark"]);
  });

  it("refuses to write into what it cannot copy", () => {
    const original = {
      job: Promise.resolve(),
      stop: new AbortController(),
      account: new Account(),
      jobs: new CountingMap().set("a", Promise.resolve()),
    };
    for (const path of ["job.x", "stop.signal.onabort", "account.name", "account.x", "jobs.a.x"]) {
      assertThrows(() => Obj.copyWith(original, path, "x"), TypeError, "Cannot copy", path);
    }
    assertEquals([Object.keys(original.job), Object.keys(original.account)], [[], []]);
  });

  it("keeps what clone keeps of the objects on the path", () => {
    const symbol = Symbol();
    class Stack extends Array {}
    const containers = [
      ["a", undefined],
      "ab".match(/(?<first>a)/),
      Object.assign([], { 1: "after a hole" }),
      Object.assign([], { 1: "after a hole", extra: 1 }),
      Object.assign(["a"], { [symbol]: 1 }),
      Stack.of("a"),
      { [symbol]: 1, ...JSON.parse('{"__proto__":1}') },
      Object.create(null),
      { [Obj.CLONE]: () => ({ copied: true }) },
    ];
    const described = (
      value,
    ) => [Object.getPrototypeOf(value), Reflect.ownKeys(value).map((key) => [key, value[key]])];
    for (const container of containers) {
      const expected = Object.assign(Obj.clone(container), { 1: "new" });
      assertEquals(described(Obj.copyWith(container, "[1]", "new")), described(expected));
    }
  });

  it("shares the other entries of a map, of a subclass and of another realm", () => {
    for (const Class of [Map, class extends Map {}, runInNewContext("Map")]) {
      const original = new Class([["a", {}], ["b", {}]]);
      const copy = Obj.copyWith(original, "a.x", 1);
      assertEquals([copy.get("a"), original.get("a")], [{ x: 1 }, {}]);
      assertStrictEquals(copy.get("b"), original.get("b"));
    }
  });

  it("shares the boxes that lie beside the path", () => {
    const port = makeInt(1, 0);
    const instance = Object.assign(new (class Settings {})(), { port });
    for (const holder of [{ port }, instance, new Map([["port", port]])]) {
      assertStrictEquals(Obj.get(Obj.copyWith(holder, "n", 1), "port"), port);
    }
  });

  it("follows a path of 100,000 keys", () => {
    const path = new Array(100_000).fill("a");
    const deep = Obj.copyWith({}, path, 1);
    assertEquals([Obj.get(Obj.copyWith(deep, path, 2), path), Obj.get(deep, path)], [2, 1]);
  });
});
