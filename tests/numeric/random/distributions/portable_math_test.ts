import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Decimal } from "decimal.js";
import { Random } from "@plumbline/std";
import { exp, log, log1pMinusX } from "../../../../numeric/random/distributions/_portable_math.ts";
import { draws } from "../../../support/distributions.ts";
import { neighbour } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

const Precise = Decimal.clone({ precision: 60 });
const { uniform } = Random.create("math");
const around = (...values) => values.flatMap((x) => [-1, 0, 1].map((step) => neighbour(x, step)));

function assertClose(ours, exact, inputs, epsilons) {
  for (const x of inputs) {
    const expected = exact(new Precise(x.toPrecision(60))).toNumber();
    const allowed = Math.max(epsilons * Number.EPSILON * Math.abs(expected), Number.MIN_VALUE);
    assert(Math.abs(ours(x) - expected) <= allowed, `${ours(x)} at ${x}, not ${expected}`);
  }
}

describe("the portable functions", () => {
  it("log() is within a unit of the last place, subnormal numbers included", () => {
    assertClose(log, (x) => x.ln(), [
      ...draws(150, () => 2 ** uniform(-1074, 1024)),
      ...draws(150, () => uniform(0.5, 2)),
      ...around(1, 2, Math.SQRT2, Math.SQRT1_2, 2 ** -1022),
      Number.MIN_VALUE,
      Number.MAX_VALUE,
    ], 1);
    assertSame([log(0), log(1)], [-Infinity, 0]);
  });

  it("exp() is within a unit of the last place, down to where it underflows", () => {
    assertClose(exp, (x) => x.exp(), [
      ...draws(150, () => uniform(-750, 709)),
      ...draws(150, () => uniform(-2, 2)),
      ...around(Math.LN2 / 2, -Math.LN2 / 2, -708.4, -746, 709.78),
    ], 1);
    assertSame([exp(0), exp(-745), exp(-745.2), exp(-1e300), exp(-Infinity)], [
      1,
      5e-324,
      0,
      0,
      0,
    ]);
  });

  it("exp() overflows to infinity", () => {
    for (const x of [709.79, 710, 711, 1e300, Infinity]) assertSame(exp(x), Infinity);
  });

  it("log1pMinusX() keeps its digits near 0", () => {
    assertClose(log1pMinusX, (x) => x.plus(1).ln().minus(x), [
      ...draws(50, () => 10 ** uniform(-18, 0)).flatMap((x) => [x, -x]),
      ...draws(100, () => uniform(-1, 3)),
      ...around(Math.SQRT2 - 1, Math.SQRT1_2 - 1),
    ], 8);
  });
});
