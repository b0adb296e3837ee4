import { Random } from "@plumbline/std";
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  assertFits,
  assertFitsBounds,
  draws,
  gammaBelow,
  normalBelow,
} from "../../../support/distributions.ts";
import { assertSame } from "../../../support/same.ts";

describe("gamma()", () => {
  for (const shape of [0.05, 0.5, 1 - 2 ** -53, 1, 1.5, 4, 30, 1e4]) {
    it(`fits the distribution of shape ${shape}`, () => {
      const { gamma } = Random.create(`gamma ${shape}`);
      const below = (logX) => gammaBelow(shape, Math.exp(logX), logX);
      assertFits(() => Math.log(gamma(shape, 3) / 3), below, [-400, 20], 500_000);
    });
  }

  for (const [shape, scale] of [[1e-5, 1], [1e-3, 1], [1e-3, 1e300], [2e-3, 1e-100]]) {
    it(`fits at shape ${shape} and scale ${scale}, where many draws round to 0`, () => {
      const { gamma } = Random.create(`gamma ${shape} ${scale}`);
      const bounds = Array.from({ length: 63 }, (_, i) => 10 ** (10 * i - 318)).map((x) => {
        const logX = Math.log(x) - Math.log(scale);
        return [x, gammaBelow(shape, Math.exp(logX), logX)];
      });
      assertFitsBounds(() => gamma(shape, scale), bounds, 1e6);
    });
  }

  // The skew, 2 / sqrt(shape), is far too small for these draws to show.
  for (const shape of [1e12, 1e18, 1e26]) {
    it(`fits the normal limit at shape ${shape}`, () => {
      const { gamma } = Random.create(`gamma ${shape}`);
      assertFits(() => (gamma(shape) - shape) / Math.sqrt(shape), normalBelow, [-9, 9]);
    });
  }

  it("gives the nearest number at the ends of the range of shapes", () => {
    const { gamma } = Random.create("ends");
    assertSame(draws(1000, () => gamma(Number.MIN_VALUE)), Array(1000).fill(0));
    assert(draws(1000, () => gamma(Number.MAX_VALUE)).every((x) => x === Number.MAX_VALUE));
  });
});
