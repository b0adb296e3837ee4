import { Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  buildZiggurat,
  EXPONENTIAL,
  NORMAL,
} from "../../../../numeric/random/distributions/_ziggurat.ts";
import { assertEven, assertFits, normalBelow } from "../../../support/distributions.ts";

const exponentialBelow = (x) => -Math.expm1(-x);

describe("the ziggurats", () => {
  it("have layers of one area, from the tail to the peak", () => {
    const tails = [
      [NORMAL, normalBelow(-NORMAL.tailStart) * Math.sqrt(2 * Math.PI)],
      [EXPONENTIAL, Math.exp(-EXPONENTIAL.tailStart)],
    ];
    for (const [curve, tail] of tails) {
      const { widths, floors } = buildZiggurat(curve);
      const bottom = widths[1] * floors[1] + tail;
      for (let layer = 0; layer < 256; layer++) {
        const area = widths[layer] * (floors[layer + 1] - floors[layer]);
        assert(Math.abs(area / bottom - 1) < 1e-10, `layer ${layer}`);
      }
    }
  });
});

describe("normal()", () => {
  it("fits the normal distribution", () => {
    const { normal } = Random.create("normal");
    assertFits(normal, normalBelow, [-9, 9], 5e6);
    assertFits(() => normal(100, 15), (x) => normalBelow((x - 100) / 15), [0, 200]);
    assertEquals(normal(7, 0), 7);
  });

  it("fits it in the tail, which has a method of its own", () => {
    const { normal } = Random.create("tail");
    const drawFar = () => {
      for (;;) {
        const size = Math.abs(normal());
        if (size > 3.5) return size;
      }
    };
    assertFits(drawFar, (x) => 1 - normalBelow(-x) / normalBelow(-3.5), [3.5, 9], 15_000);
  });

  it("gives draws that do not depend on the one before", () => {
    const { normal } = Random.create("pairs");
    const tenth = () => Math.floor(10 * normalBelow(normal()));
    assertEven(() => 10 * tenth() + tenth(), 100);
  });
});

describe("exponential()", () => {
  it("fits the exponential distribution, tail included", () => {
    const { exponential } = Random.create("exponential");
    assertFits(exponential, exponentialBelow, [0, 40], 5e6);
    for (const rate of [1e-300, 0.25, 1e300]) {
      assertFits(() => exponential(rate) * rate, exponentialBelow, [0, 40]);
    }
  });
});
