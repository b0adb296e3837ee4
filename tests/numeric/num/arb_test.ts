import { Num, Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";

describe("Num.Arb", () => {
  it("Arb gives numbers other than NaN, with the edge values", () => {
    Random.seed(1);
    const samples = Num.Arb.samples(400);
    assert(samples.length === 400 && samples.every(Num.is) && new Set(samples).size > 150);
    for (const edge of [0, Infinity, Number.MAX_SAFE_INTEGER, Number.MIN_VALUE]) {
      assert(samples.includes(edge));
    }
    forAll([Num.Arb.arbitrary(fc)], (value) => assert(Num.is(value)));
  });

  it("has all twelve edge values in 48 samples, whatever the seed", () => {
    const limits = [0, 1, Infinity, Number.MAX_SAFE_INTEGER, Number.MAX_VALUE];
    const edges = [...limits, ...limits.map((x) => -x), Number.MIN_VALUE, Number.EPSILON];
    for (let seed = 0; seed < 20; seed++) {
      Random.seed(seed);
      const samples = Num.Arb.samples(48);
      assertEquals(edges.filter((edge) => !samples.some((x) => Object.is(x, edge))), []);
    }
  });
});
