import { Random } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertFits } from "../../../support/distributions.ts";
import { finite, forAll } from "../../../support/property.ts";

const triangleBelow = (min, mode, max) => (x) =>
  x < mode
    ? (x - min) ** 2 / ((max - min) * (mode - min))
    : 1 - (max - x) ** 2 / ((max - min) * (max - mode));

describe("triangular()", () => {
  for (const points of [[0.2, 0.3, 1], [0, 0, 1], [-1, 1, 1], [-1.5, 0, 1.5], [0, 1e-9, 1]]) {
    it(`fits the distribution of ${points}, at any scale`, () => {
      const { triangular } = Random.create(`triangular ${points}`);
      for (const scale of [1, 1e308, 1e-310]) {
        const [min, mode, max] = points.map((point) => point * scale);
        const draw = () => triangular(min, mode, max) / scale;
        assertFits(draw, triangleBelow(...points), [points[0], points[2]], 100_000);
      }
    });
  }

  it("gives the one number of an empty range", () => {
    assertStrictEquals(Random.create(1).triangular(5, 5, 5), 5);
  });

  it("stays inside any range", () => {
    const { triangular } = Random.create("inside");
    forAll([finite, finite, finite], (...points) => {
      const [min, mode, max] = points.sort((a, b) => a - b);
      const value = triangular(min, mode, max);
      assert(value >= min && value <= max, `${value}`);
    }, 3000);
  });
});
