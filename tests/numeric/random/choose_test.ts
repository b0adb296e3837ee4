import { Random } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { assertEven, assertShare, draws } from "../../support/distributions.ts";
import { forAll } from "../../support/property.ts";

const upTo = (length) => Array.from({ length }, (_, i) => i);

describe("Random", () => {
  it("shuffle() gives each order equally often", () => {
    const random = Random.create(2);
    const orders = draws(12_000, () => random.shuffle([..."abc"]).join(""));
    for (const order of ["abc", "acb", "bac", "bca", "cab", "cba"]) {
      assertShare(orders, (o) => o === order, 1 / 6);
    }
  });

  it("shuffle() refuses an array with one read-only item, before it moves any", () => {
    const random = Random.create(2);
    for (const index of upTo(5)) {
      const array = Object.defineProperty(upTo(5), index, { writable: false });
      assertThrows(() => random.shuffle(array), TypeError, "read-only");
      assertEquals([array, random.state()], [upTo(5), Random.create(2).state()]);
    }
  });

  it("pick() gives each item equally often, from any list", () => {
    const { pick } = Random.create("pick");
    for (const items of [upTo(7), Uint8Array.from(upTo(7)), { ...upTo(7), length: 7 }]) {
      assertEven(() => pick(items), 7);
    }
    assertEquals(pick([null]), null);
  });

  it("sample() gives each ordered pair equally often, from a short list and a long one", () => {
    const { sample } = Random.create("sample");
    for (const length of [2, 5, 32, 33]) {
      const items = Object.freeze(upTo(length));
      assertEven(() => {
        const [first, second] = sample(items, 2);
        return first * (length - 1) + (second > first ? second - 1 : second);
      }, length * (length - 1));
    }
  });

  it("sample() is the start of a shuffle, whatever the count", () => {
    const count = fc.integer({ min: 0, max: 60 });
    forAll([fc.integer(), count, fc.integer({ min: 0, max: 2000 })], (seed, count, more) => {
      const [random, model] = [Random.create(seed), Random.create(seed)];
      const shuffled = upTo(count + more);
      const actual = random.sample(Int16Array.from(shuffled), count);
      for (let i = 0; i < count; i++) {
        const j = model.int(i, shuffled.length);
        [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
      }
      assertEquals([actual, random.state()], [shuffled.slice(0, count), model.state()]);
    }, 1000);
  });

  it("sample() and weighted() go by index, whatever a list's iterator gives", () => {
    const { sample, weighted } = Random.create(1);
    const list = {
      length: 3,
      0: "a",
      1: "b",
      2: "c",
      [Symbol.iterator]: () => [..."wxyz"].values(),
    };
    assertEquals(sample(list, 3).sort(), ["a", "b", "c"]);
    assertEquals(weighted(list, [0, 0, 1])(), "c");
  });

  it("sample() reads only the items that it gives, from a list of any length", () => {
    const read = [];
    const endless = new Proxy({}, {
      get: (_, key) => key === "length" ? 2 ** 50 : (read.push(key), key),
    });
    assertEquals(Random.create(1).sample(endless, 5), read);
    assertEquals(new Set(read).size, 5);
  });
});
