import { Random } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertEven, assertFits } from "../../../support/distributions.ts";
import { finite, forAll } from "../../../support/property.ts";

describe("uniform()", () => {
  it("is even over a range of any width", () => {
    const { uniform } = Random.create("uniform");
    const { MAX_VALUE } = Number;
    assertFits(() => uniform(-3, 5), (x) => (x + 3) / 8, [-3, 5]);
    assertFits(() => uniform(-MAX_VALUE, MAX_VALUE) / MAX_VALUE, (x) => (x + 1) / 2, [-1, 1]);
    assertFits(() => uniform(-1.5e308, 5e307) / 1e308, (x) => (x + 1.5) / 2, [-1.5, 0.5]);
  });

  it("gives the first number of a narrow range as often as the others", () => {
    const { uniform } = Random.create("narrow");
    assertEven(() => (uniform(1, 1 + 3 * Number.EPSILON) - 1) / Number.EPSILON, 3);
    assertEven(() => uniform(0, 4 * Number.MIN_VALUE) / Number.MIN_VALUE, 4);
  });

  it("gives the one number of an empty range, and moves on as for any other", () => {
    const [random, model] = [Random.create(1), Random.create(1)];
    for (const end of [5, 0, -Number.MAX_VALUE]) {
      assertStrictEquals(random.uniform(end, end), end);
      model.uniform(0, 1);
    }
    assertStrictEquals(random.state(), model.state());
  });

  it("stays inside any range", () => {
    const { uniform } = Random.create("inside");
    forAll([finite, finite], (a, b) => {
      if (a === b) return;
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const value = uniform(min, max);
      assert(value >= min && value < max);
    }, 3000);
  });
});
