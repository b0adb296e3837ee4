import { Num } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Num's basics", () => {
  it("has the engine's constants", () => {
    assertEquals([Num.PI, Num.E, Num.TAU, Num.GOLDEN_RATIO], [
      Math.PI,
      Math.E,
      2 * Math.PI,
      (1 + Math.sqrt(5)) / 2,
    ]);
  });

  it("Ord.compare() is a total order with NaN last", () => {
    const order = [-Infinity, 0, 1, Infinity, NaN];
    order.forEach((a, i) =>
      order.forEach((b, j) => assertEquals(Num.Ord.compare(a, b), Math.sign(i - j)))
    );
  });
});
