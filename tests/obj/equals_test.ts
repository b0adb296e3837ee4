import { isDeepStrictEqual } from "node:util";
import { makeArray, makeInt, Obj, Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});

// So few leaves and keys that two values are often equal.
const smallData = fc.anything({
  key: fc.constantFrom("a", "b"),
  values: [fc.constantFrom(1, NaN, undefined)],
  maxDepth: 2,
  maxKeys: 2,
  withMap: true,
  withSet: true,
  withSparseArray: true,
});

/** A function for each leaf of `value` that changes it. */
function changesOf(value) {
  if (typeof value !== "object" || value === null) return [];
  if (value instanceof Date) return [() => value.setTime(value.getTime() === 1 ? 2 : 1)];
  if (ArrayBuffer.isView(value)) return [...value.keys()].map((i) => () => value[i] = +!value[i]);
  if (value instanceof Set) return [() => value.add(Symbol()), ...[...value].flatMap(changesOf)];
  const isMap = value instanceof Map;
  const entries = isMap ? [...value] : value instanceof String ? [] : Object.entries(value);
  return entries.flatMap(([key, part]) => [
    () => isMap ? value.set(key, Symbol()) : Object.defineProperty(value, key, { value: Symbol() }),
    ...changesOf(key),
    ...changesOf(part),
  ]);
}

function assertEqual(a, b, expected = true) {
  assertEquals([Obj.equals(a, b), Obj.equals(b, a)], [expected, expected]);
}

describe("Obj.equals()", () => {
  it("holds for a clone", () => {
    forAll([anything], (value) => assertEqual(value, Obj.clone(value)), 1500);
  });

  it("fails after a change to any one leaf", () => {
    forAll([anything, fc.nat()], (value, choice) => {
      const copy = Obj.clone([value]);
      const changes = changesOf(copy);
      changes[choice % changes.length]();
      assertEqual([value], copy, false);
    }, 1500);
  });

  it("agrees with isDeepStrictEqual, in both directions", () => {
    let equalObjects = 0;
    forAll([smallData, smallData], (a, b) => {
      assertEqual(a, b, isDeepStrictEqual(a, b));
      if (typeof a === "object" && isDeepStrictEqual(a, b)) equalObjects++;
    }, 10_000);
    assert(equalObjects > 50);
  });

  it("ignores the order of keys, entries and members", () => {
    const shuffled = fc.array(smallData, { maxLength: 6 }).chain((items) =>
      fc.tuple(fc.constant(items), fc.shuffledSubarray(items, { minLength: items.length }))
    );
    forAll([shuffled], ([items, others]) => {
      const boxed = (list) => structuredClone(list).map((item) => [item]);
      assertEqual(new Set(boxed(items)), new Set(boxed(others)));
      const mapOf = (list) => new Map(boxed(list).map((key) => [key, structuredClone(key)]));
      assertEqual(mapOf(items), mapOf(others));
    });
    assertEqual({ a: 1, b: 2 }, { b: 2, a: 1 });
    assertEqual(new Set([[1], [1], [2]]), new Set([[1], [2], [2]]), false);
  });

  it("takes NaN for NaN and 0 for -0, in any holder", () => {
    for (const hold of [(x) => x, (x) => [x], Object, (x) => Float64Array.of(x)]) {
      assertEqual(hold(NaN), hold(NaN));
      assertEqual(hold(0), hold(-0));
      assertEqual(hold(0), hold(NaN), false);
    }
  });

  it("wants the same prototype and the same keys", () => {
    class Point {
      x = 1;
    }
    const key = Symbol();
    assertEqual(new Point(), new Point());
    assertEqual({ [key]: [1] }, { [key]: [1] });
    for (
      const [a, b] of [
        [new Point(), { x: 1 }],
        [Object.create(null), {}],
        [Uint8Array.of(1), Int8Array.of(1)],
        [{ a: undefined }, {}],
        [{ a: undefined }, { b: undefined }],
        [Array(1), [undefined]],
        [Object.assign([], { a: 1 }), []],
        [{ [key]: 1 }, { [key]: 2 }],
        [{ [key]: 1 }, {}],
        [[], {}],
      ]
    ) assertEqual(a, b, false);
  });

  it("compares the state of the host's classes, of boxes and of generators", () => {
    const makers = [
      (n) => new Date(n),
      (n) => RegExp(`a{${n}}`, "g"),
      (n) => new TypeError("bad", { cause: { n } }),
      (n) => new DOMException(`bad ${n}`),
      (n) => Uint8Array.of(n).buffer,
      (n) => new DataView(Uint8Array.of(0, n).buffer, 1),
      (n) => new URL(`https://example.com/${n}`),
      (n) => new URLSearchParams({ n }),
      (n) => new Headers({ n }),
      (n) => Random.create(n),
    ];
    for (const make of makers) {
      assertEqual(make(1), make(1));
      assertEqual(make(1), Obj.clone(make(1)));
      assertEqual(make(1), make(2), false);
    }
    for (const [box, next] of [[makeInt(1, 0), 2], [makeArray([1], []), [2]]]) {
      const copy = Obj.clone(box);
      assertEqual(box, copy);
      copy(next);
      assertEqual(box, copy, false);
    }
  });

  it("takes what hides its state to be equal only to itself", () => {
    class Secret {
      #n;
      label = "a";
      constructor(n) {
        this.#n = n;
      }
    }
    const makers = [
      () => () => {},
      () => new WeakMap(),
      () => Promise.resolve(),
      () => new Blob([]),
      () => new Secret(Math.random()),
    ];
    for (const make of makers) {
      const value = make();
      assertEqual({ value }, { value });
      assertEqual({ value }, { value: make() }, false);
    }
  });

  it("ends on cycles, also where they have different lengths", () => {
    const ring = (...labels) => {
      const nodes = labels.map((label) => ({ label }));
      nodes.forEach((node, i) => node.next = new Set([nodes[(i + 1) % nodes.length], {}]));
      return nodes[0];
    };
    assertEqual(ring(1, 2), ring(1, 2));
    assertEqual(ring(1, 2), ring(1, 2, 1, 2));
    assertEqual(ring(1, 2), ring(1, 2, 1), false);
  });

  it("holds at a depth of 100,000", () => {
    const wraps = [(a) => ({ a }), (a) => [a], (a) => new Set([a, {}]), (a) => new Map([[a, 1]])];
    const nest = (leaf) => {
      for (let i = 0; i < 100_000; i++) leaf = wraps[i % wraps.length](leaf);
      return leaf;
    };
    assertEquals([Obj.equals(nest(1), nest(1)), Obj.equals(nest(1), nest(2))], [true, false]);
  });

  it("does not follow each of a million ways to a shared part", () => {
    let reads = 0;
    const doubled = () => {
      let node = {
        get leaf() {
          return ++reads > 0;
        },
      };
      for (let i = 0; i < 20; i++) node = { left: node, right: node };
      return node;
    };
    assert(Obj.equals(doubled(), doubled()));
    assert(reads <= 1000, `${reads} reads`);
  });
});
