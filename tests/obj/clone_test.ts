import { makeInt, Num, Obj } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";

function objectsIn(value, found = new Set()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  const parts = ArrayBuffer.isView(value)
    ? [value.buffer]
    : value instanceof Map || value instanceof Set
    ? [...value].flat()
    : Object.values(value);
  for (const part of parts) objectsIn(part, found);
  return found;
}

describe("Obj.clone()", () => {
  it("agrees with structuredClone, and shares no object with the original", () => {
    const value = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    forAll([value], (part) => {
      const original = [part, { again: part }];
      const copy = Obj.clone(original);
      assertEquals(fc.stringify(copy), fc.stringify(structuredClone(original)));
      assertStrictEquals(copy[0], copy[1].again);
      assert(objectsIn(copy).isDisjointFrom(objectsIn(original)));
    }, 1500);
  });

  it("keeps cycles through objects, arrays, maps and sets", () => {
    const map = new Map();
    map.set(map, new Set([map, [{ map }]]));
    const copy = Obj.clone(map);
    const [first, [{ map: second }]] = copy.get(copy);
    assert(copy !== map && first === copy && second === copy);
  });

  it("keeps prototypes without running constructors or setters", () => {
    class Point {
      constructor(x) {
        Object.defineProperty(this, "x", { value: x.valueOf(), enumerable: true });
      }
      set x(_) {
        throw new Error("a setter ran");
      }
    }
    class Stack extends Array {}
    class Registry extends Map {
      label = { text: "a" };
      get [Symbol.toStringTag]() {
        return "Registry";
      }
    }
    for (
      const original of [
        new Point([1]),
        Stack.of(1, 2),
        new Registry([[1, {}]]),
        Object.assign(Object.create(null), { a: {} }),
        Object(Symbol.iterator),
        Math,
      ]
    ) {
      const copy = Obj.clone(original);
      assert(copy !== original && Object.getPrototypeOf(copy) === Object.getPrototypeOf(original));
      if (original !== Math) assertEquals(copy, original);
    }
  });

  it("keeps symbol keys, holes, extra array keys and __proto__, and reads getters once", () => {
    const symbol = Symbol();
    let reads = 0;
    const getter = { get: () => ++reads, enumerable: true };
    const list = Object.assign([], { 1: {}, extra: {}, [symbol]: {} });
    const original = Object.assign(JSON.parse('{"__proto__":{"a":1}}'), {
      [symbol]: {},
      list,
      huge: new Array(2 ** 32 - 1),
    });
    const copy = Obj.clone(original);
    assertEquals([copy.list, Object.keys(copy), copy.a, copy.huge.length], [
      list,
      Object.keys(original),
      undefined,
      2 ** 32 - 1,
    ]);
    assert(copy[symbol] && copy[symbol] !== original[symbol]);
    for (const holder of [{}, [], new Date()]) {
      Obj.clone(Object.defineProperty(holder, "n", getter));
    }
    assertEquals(reads, 3);
    assertEquals(
      Reflect.ownKeys(Obj.clone(Object.defineProperties({}, { a: {}, [symbol]: {} }))),
      [],
    );
  });

  it("copies errors with their class, message, stack, cause and fields", () => {
    class HttpError extends AggregateError {
      status = { code: 404 };
    }
    const original = new HttpError([new TypeError("inner")], "outer", { cause: { why: 1 } });
    const copy = Obj.clone(original);
    assert(
      copy instanceof HttpError && Error.isError(copy) && copy.cause !== original.cause &&
        copy.errors[0] !== original.errors[0],
    );
    for (const key of ["message", "stack", "cause", "status", "errors"]) {
      assertEquals(copy[key], original[key]);
    }
    assertEquals(Object.keys(copy), ["status"]);
    const abort = Obj.clone(new DOMException("stop", "AbortError"));
    assertEquals([abort.name, abort.message], ["AbortError", "stop"]);
  });

  it("copies regular expressions and URLs", () => {
    const original = [
      Object.assign(/a/gy, { lastIndex: 3 }),
      new URL("https://example.com/?a=1"),
      new URLSearchParams("b=1"),
    ];
    const [pattern, url, query] = Obj.clone(original);
    url.searchParams.set("a", "2");
    query.set("b", "2");
    assertEquals([pattern.lastIndex, ...[pattern, url, query, ...original].map(String)], [
      3,
      "/a/gy",
      "https://example.com/?a=2",
      "b=2",
      "/a/gy",
      "https://example.com/?a=1",
      "b=1",
    ]);
  });

  it("keeps views at their offset and length, on one copied buffer", () => {
    const { buffer } = Uint8Array.from({ length: 16 }, (_, i) => i);
    const views = [
      new Uint16Array(buffer, 2, 3),
      new DataView(buffer, 4, 5),
      Buffer.from(buffer, 1, 2),
    ];
    const copies = Obj.clone(views);
    assertEquals(copies, views);
    assertEquals(copies.map((view) => [view.byteOffset, view.byteLength]), [[2, 6], [4, 5], [
      1,
      2,
    ]]);
    assert(
      Buffer.isBuffer(copies[2]) &&
        copies.every((view) => view.buffer === copies[0].buffer && view.buffer !== buffer),
    );
    assertEquals(Obj.clone(new ArrayBuffer(1, { maxByteLength: 8 })).maxByteLength, 8);
    assertEquals(Obj.clone(new SharedArrayBuffer(3)).byteLength, 3);
  });

  it("knows the built-in classes of another realm", () => {
    const [map, date, bytes] = Obj.clone(
      runInNewContext("[new Map([[1, 2]]), new Date(5), Uint8Array.of(7)]"),
    );
    assertEquals([map.get(1), date.getTime(), bytes[0]], [2, 5, 7]);
  });

  it("shares functions, promises and weak collections", () => {
    const shared = [() => {}, Promise.resolve(), new WeakMap(), new WeakSet(), new WeakRef(Math)];
    assert(Obj.clone(shared).every((copy, i) => copy === shared[i]));
  });

  it("lets the caller copy private fields", () => {
    class Secret {
      #value = 1;
      read = () => this.#value;
    }
    const secret = new Secret();
    const [first, second, plain] = Obj.clone([secret, secret, { a: 1 }], {
      copy: (o) => o instanceof Secret ? new Secret() : undefined,
    });
    assert(first === second && first.read !== secret.read && plain.a === 1);
  });

  it("copies nesting 100,000 deep and a million elements", () => {
    let nest = "end";
    for (let i = 0; i < 25_000; i++) nest = { next: [new Map([[0, new Set([nest])]])] };
    let depth = 0;
    for (let copy = Obj.clone(nest); copy !== "end"; depth += 4) [copy] = copy.next[0].get(0);
    assertEquals(depth, 100_000);
    assert(
      Obj.clone(Num.sequence(1e6)).every((value, i, { length }) => value === i && length === 1e6),
    );
  });

  it("shows the caller's copy no function, and refuses a copy that is no function", () => {
    const seen = [];
    Obj.clone([() => {}, makeInt(1, 0), {}], { copy: (part) => void seen.push(typeof part) });
    assertEquals(seen, ["object", "object"]);
    assertThrows(() => Obj.clone(1, { copy: true }), TypeError, "expected a function");
  });

  it("keeps holes, extra keys and symbols however deep they lie", () => {
    const symbol = Symbol();
    const level = (next) => Object.assign([], { 1: next, extra: {}, [symbol]: {} });
    let nest = null;
    for (let i = 0; i < 250; i++) nest = level(nest);
    for (let copy = Obj.clone(nest); nest; [copy, nest] = [copy[1], nest[1]]) {
      assertEquals(Reflect.ownKeys(copy), ["1", "length", "extra", symbol]);
      assert(copy.extra !== nest.extra && copy[symbol] !== nest[symbol]);
    }
  });
});
