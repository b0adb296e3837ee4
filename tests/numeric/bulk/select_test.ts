import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { select } from "../../../numeric/bulk/_select.ts";

const LENGTH = 5000;

const ORDERS = {
  sorted: (i) => i,
  reversed: (i) => -i,
  equal: () => 7,
  alternating: (i) => i % 2,
  "rising and falling": (i) => Math.min(i, LENGTH - i),
  "equal but for one": (i) => i === 99 ? -1 : 7,
};

describe("select", () => {
  for (const [order, element] of Object.entries(ORDERS)) {
    it(`reads each of ${order} values only a few times`, () => {
      for (const rank of [0, LENGTH / 2, LENGTH - 1]) {
        const values = Float64Array.from({ length: LENGTH }, (_, i) => element(i));
        const expected = values.toSorted()[rank];
        let reads = 0;
        const counted = new Proxy(values, {
          get: (target, key) => (reads++, target[key]),
          set: (target, key, value) => Reflect.set(target, key, value),
        });
        select(counted, rank);
        assertEquals(values[rank], expected);
        // About 6 is usual, and quadratic time would take thousands.
        assert(reads < 60 * LENGTH, `${reads} reads`);
      }
    });
  }
});
