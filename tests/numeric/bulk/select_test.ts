import { Bulk } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { elementsAt } from "../../../numeric/bulk/_select.ts";
import { sortedAt } from "../../../numeric/bulk/_select_many.ts";
import { CLASSES, random } from "./_model.ts";

const LENGTH = 20_001;

const ORDERS = {
  random: () => random.normal(),
  sorted: (i) => i,
  reversed: (i) => -i,
  equal: () => 7,
  alternating: (i) => i % 2,
  "rising and falling": (i) => Math.min(i, LENGTH - i),
  "mostly infinite": (i) => [-Infinity, Infinity, i][i % 3],
};

/** Runs `work` with other draws in the place of `Math.random`'s. */
function withDraws(draw, work) {
  const original = Math.random;
  Math.random = draw;
  try {
    work();
  } finally {
    Math.random = original;
  }
}

/** How many elements `work` has the engine sort. */
function countSorted(work) {
  const prototype = Object.getPrototypeOf(Float64Array.prototype);
  const { sort } = prototype;
  let count = 0;
  prototype.sort = function () {
    count += this.length;
    return sort.call(this);
  };
  try {
    work();
  } finally {
    prototype.sort = sort;
  }
  return count;
}

function assertFinds(a, ranks) {
  const sorted = Float64Array.from(a).sort();
  for (const rank of ranks) {
    assertEquals(elementsAt(a, [rank, rank + 1]), [sorted[rank], sorted[rank + 1]], `${rank}`);
  }
}

describe("the search for an element by its rank", () => {
  for (const [order, element] of Object.entries(ORDERS)) {
    const list = Array.from({ length: LENGTH }, (_, i) => element(i));

    it(`finds it among ${order} values`, () => {
      const ranks = [0, 700, 6666, 10_000, 13_333, LENGTH - 2];
      withDraws(random.float, () => assertFinds(list, ranks));
    });

    it(`passes over ${order} values twice, and sorts only a few`, () => {
      for (const p of [0, 0.3333, 0.5, 1]) {
        let reads = 0;
        const watched = new Proxy(list, {
          get(_, key) {
            if (key !== "length") reads++;
            return list[key];
          },
        });
        const sorted = countSorted(() => withDraws(random.float, () => Bulk.quantile(watched, p)));
        assert(reads < 2.1 * LENGTH && sorted < LENGTH / 10, `${reads} read, ${sorted} sorted`);
      }
    });

    it(`finds several among ${order} values, and sorts only a few`, () => {
      const ranks = [0, 700, 10_000, 10_001, LENGTH - 1];
      let copy;
      const count = countSorted(() => withDraws(random.float, () => copy = sortedAt(list, ranks)));
      const sorted = Float64Array.from(list).sort();
      assertEquals(ranks.map((rank) => copy[rank]), ranks.map((rank) => sorted[rank]));
      assert(count < LENGTH / 50, `${count} sorted`);
    });
  }

  it("finds every rank in each type of array, with many equal values", () => {
    const ranks = Array.from({ length: 599 }, (_, rank) => rank);
    for (const Type of CLASSES) {
      const a = Type.from({ length: 600 }, () => random.int(-20, 20));
      withDraws(random.float, () => assertFinds(a, ranks));
    }
  });

  it("is right when its sample misleads it, by however little", () => {
    const shuffled = Float64Array.from({ length: 1100 }, (_, i) => (i * 601) % 1100);
    // Every draw is the element 601.
    withDraws(() => 1.5 / 1100, () => assertFinds(shuffled, [0, 599, 600, 601, 602, 1098]));
    // Every draw is the greatest element, so that a round would drop only that one.
    withDraws(() => 0, () => assertFinds(Int32Array.from({ length: LENGTH }, (_, i) => -i), [0]));
  });
});
