import { Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { hatFor, SQUEEZE_REACH } from "../../../../numeric/random/distributions/_counts.ts";
import {
  assertEven,
  assertFits,
  assertFitsBounds,
  countProbabilities,
  draws,
  normalBelow,
} from "../../../support/distributions.ts";
import { assertSame } from "../../../support/same.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

function assertFitsCounts(draw, trials, mean) {
  let share = 0;
  const bounds = countProbabilities(trials, mean).map(([count, p]) => [count, share += p]);
  const checked = () => {
    const count = draw();
    return Number.isInteger(count) && count >= 0 && count <= trials ? count : NaN;
  };
  assertFitsBounds(checked, bounds, 400_000);
}

/** For a deviation so large that no number of draws could show the skew or the steps. */
function assertFitsLimit(draw, mean, deviation) {
  assertFits(() => (draw() - mean) / deviation, normalBelow, [-9, 9]);
  if (mean < SAFE) assertEven(() => draw() % 16, 16);
}

describe("poisson()", () => {
  for (const mean of [1e-4, 0.5, 4, 9.999, 10, 10.5, 33.3, 1000, 1e6 + 0.5]) {
    it(`fits the distribution of mean ${mean}`, () => {
      const { poisson } = Random.create(`poisson ${mean}`);
      assertFitsCounts(() => poisson(mean), Infinity, mean);
    });
  }

  for (const mean of [1e9, 1e15, 8e15, 1e24]) {
    it(`fits the normal limit at mean ${mean}`, () => {
      const { poisson } = Random.create(`poisson ${mean}`);
      assertFitsLimit(() => poisson(mean), mean, Math.sqrt(mean));
    });
  }

  it("gives the nearest number at the ends of the range of means", () => {
    const { poisson } = Random.create("ends");
    for (const mean of [0, Number.MIN_VALUE, 1e100, Number.MAX_VALUE]) {
      assertEquals(new Set(draws(1000, () => poisson(mean))), new Set([Math.floor(mean)]));
    }
  });
});

describe("binomial()", () => {
  const cases = [
    [1, 0.3],
    [5, 0.5],
    [19, 0.5],
    [20, 0.5],
    [20, 0.5000001],
    [21, 0.51],
    [100, 0.0999],
    [100, 0.1],
    [100, 0.9001],
    [100, 0.8999],
    [1e6, 0.3],
    [SAFE, 1e-18],
    [SAFE, 1e-15],
    [SAFE, 2e-15],
    [SAFE, 1e-10],
  ];
  for (const [n, p] of cases) {
    it(`fits the distribution of ${n} trials at ${p}`, () => {
      const { binomial } = Random.create(`binomial ${n} ${p}`);
      assertFitsCounts(() => binomial(n, p), n, n * p);
    });
  }

  it("fits in the number of failures when nearly all of a huge number succeed", () => {
    const { binomial } = Random.create("failures");
    for (const q of [2 ** -53, 2 ** -48]) {
      assertFitsCounts(() => SAFE - binomial(SAFE, 1 - q), SAFE, SAFE * q);
    }
  });

  for (const [n, p] of [[1e12, 0.01], [SAFE, 0.3], [SAFE, 0.5], [SAFE, 0.99]]) {
    it(`fits the normal limit of ${n} trials at ${p}`, () => {
      const { binomial } = Random.create(`binomial ${n} ${p}`);
      assertFitsLimit(() => binomial(n, p), n * p, Math.sqrt(n * p * (1 - p)));
    });
  }

  it("is certain without trials, and at a probability of 0 or 1", () => {
    const { binomial } = Random.create("certain");
    const results = () => [binomial(0, 0.7), binomial(SAFE, 0), binomial(SAFE, 1), binomial(9, 1)];
    for (const result of draws(100, results)) assertSame(result, [0, 0, SAFE, 9]);
  });
});

describe("the hat", () => {
  // The method is exact if these bounds hold. A breach of a part in a thousand would pass any fit.
  function assertBounds(trials, mean) {
    const { width, tailWeight, area, squeeze } = hatFor(mean, mean / trials);
    const acrossAt = (x) => {
      const distance = Math.abs(x - mean - 0.5);
      const sum = 2 * tailWeight + width / 2 + distance;
      return Math.sign(x - mean - 0.5) * (sum - Math.sqrt(sum ** 2 - 2 * width * distance)) /
        (2 * width);
    };
    const heightAt = (across) => area / (tailWeight / (0.5 - across) ** 2 + width);
    assert(acrossAt(0) < -SQUEEZE_REACH);
    for (const [count, probability] of countProbabilities(trials, mean)) {
      const [left, right] = [acrossAt(count), acrossAt(count + 1)];
      const [near, far] = [Math.max(left, -right, 0), Math.max(-left, right)];
      const isSqueezed = near > SQUEEZE_REACH || squeeze * heightAt(near) < probability;
      if (!(probability < heightAt(far) && isSqueezed)) {
        throw new Error(`no bound at ${count} of ${trials}, mean ${mean}`);
      }
    }
  }

  it("is above every probability, and its squeeze is below", () => {
    for (let mean = 10; mean < 1e7; mean *= mean < 100 ? 1.005 : 3) {
      for (const p of [0, 0.05, 0.2, 0.35, 0.5]) assertBounds(Math.ceil(mean / p), mean);
    }
  });
});
