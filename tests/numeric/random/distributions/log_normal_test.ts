import { Random } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertFits, assertFitsBounds, normalBelow } from "../../../support/distributions.ts";

describe("logNormal()", () => {
  for (const [mu, sigma] of [[], [3, 0.5], [-600, 10], [690, 2], [1, 1e-9]]) {
    it(`fits the distribution of mu ${mu} and sigma ${sigma}`, () => {
      const { logNormal } = Random.create(`logNormal ${mu}`);
      const standard = () => (Math.log(logNormal(mu, sigma)) - (mu ?? 0)) / (sigma ?? 1);
      assertFits(standard, normalBelow, [-9, 9]);
    });
  }

  it("fits where many draws round to 0 or to infinity", () => {
    const { logNormal } = Random.create("wide");
    const bounds = Array.from({ length: 63 }, (_, i) => 10 ** (10 * i - 318))
      .map((x) => [x, normalBelow(Math.log(x) / 600)]);
    assertFitsBounds(() => Math.min(logNormal(0, 600), Number.MAX_VALUE), bounds, 200_000);
  });

  it("is the exponential of what normal() draws", () => {
    const [random, model] = [Random.create(1), Random.create(1)];
    for (let i = 0; i < 10_000; i++) {
      const ratio = random.logNormal(1, 50) / Math.exp(model.normal(1, 50));
      assert(Math.abs(ratio - 1) <= 2 * Number.EPSILON, `${ratio}`);
    }
    assertStrictEquals(random.logNormal(0, 0), 1);
    assert([0, Infinity].includes(random.logNormal(0, Number.MAX_VALUE)));
  });
});
