import { Random } from "@plumbline/std";
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import {
  assertCountsFit,
  assertFits,
  assertFitsBounds,
  betaBelow,
  draws,
  gammaBelow,
  normalBelow,
} from "../../../support/distributions.ts";
import { forAll } from "../../../support/property.ts";

const { MAX_VALUE, MIN_VALUE } = Number;

describe("beta()", () => {
  const ORDINARY = [[1, 1], [2, 5], [0.5, 0.5], [0.3, 0.99], [0.99, 1], [7, 0.6], [300, 40]];
  for (const [a, b] of ORDINARY) {
    it(`fits the distribution of the shapes ${a} and ${b}`, () => {
      const { beta } = Random.create(`beta ${a} ${b}`);
      assertFits(() => beta(a, b), (x) => betaBelow(a, b, x), [0, 1]);
    });
  }

  for (const [a, b] of [[1e-3, 1e-3], [2e-3, 0.05], [0.5, 0.01], [1e-3, 4], [4, 0.02]]) {
    it(`fits at the shapes ${a} and ${b}, where many draws round to an end`, () => {
      const { beta } = Random.create(`beta ${a} ${b}`);
      const low = Array.from({ length: 32 }, (_, i) => 10 ** (10 * i - 318))
        .concat(1e-3, 0.1, 0.5).map((x) => [x, betaBelow(a, b, x)]);
      // Each number just below 1 gets all that is nearer to it than to the next.
      const high = [2 ** 45, 2 ** 30, 2 ** 15, 4, 3, 2, 1]
        .map((steps) => [1 - steps * 2 ** -53, 1 - betaBelow(b, a, (steps - 0.5) * 2 ** -53)]);
      assertFitsBounds(() => beta(a, b), [...low, ...high], 400_000);
    });
  }

  it("is a coin between 0 and 1 at the smallest shapes", () => {
    const { beta } = Random.create("coin");
    for (const a of [MIN_VALUE, 1e-310, 1e-100]) {
      const all = draws(20_000, () => beta(a, 3 * a));
      const counts = [0, 1].map((end) => all.filter((x) => x === end).length);
      assert(counts[0] + counts[1] === all.length);
      assertCountsFit(counts, [0.75, 0.25]);
    }
  });

  it("fits the normal limit and the gamma limit at huge shapes", () => {
    const { beta } = Random.create("limits");
    assertFits(() => (beta(1e18, 3e18) - 0.25) / Math.sqrt(3 / 16 / 4e18), normalBelow, [-9, 9]);
    assertFits(() => beta(2, 1e300) * 1e300, (x) => gammaBelow(2, x), [0, 50]);
    assert(draws(100, () => beta(MAX_VALUE, MAX_VALUE)).every((x) => x === 0.5));
  });

  it("is from 0 to 1 for any shapes", () => {
    const { beta } = Random.create("any");
    const shape = fc.double({ min: MIN_VALUE, max: MAX_VALUE, noNaN: true });
    forAll([shape, shape], (a, b) => {
      const x = beta(a, b);
      assert(x >= 0 && x <= 1, `${x}`);
    }, 5000);
  });
});
