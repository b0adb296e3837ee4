import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { countProbability } from "../../../../numeric/random/distributions/_count_probability.ts";
import { countProbabilities } from "../../../support/distributions.ts";

describe("countProbability()", () => {
  it("equals the ratios of neighbours, from a count of 0 to all of the trials", () => {
    const cases = [[Infinity, 10], [Infinity, 17.3], [Infinity, 1e6], [20, 10], [1e15, 250.5]];
    for (const [trials, mean] of cases) {
      for (const [count, expected] of countProbabilities(trials, mean)) {
        const actual = countProbability(trials, count, count - mean);
        assert(Math.abs(actual / expected - 1) < 1e-12, `${count} of ${trials}, mean ${mean}`);
      }
    }
  });

  it("keeps its digits at a huge mean, where it is all but the normal density", () => {
    for (const [trials, mean, deviation] of [[Infinity, 1e14, 1e7], [4e14, 2e14, 1e7]]) {
      for (const z of [-3, 0, 1, 2]) {
        const actual = countProbability(trials, mean + z * deviation, z * deviation);
        const expected = Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
        assert(Math.abs(actual / expected - 1) < 1e-6);
      }
    }
  });
});
