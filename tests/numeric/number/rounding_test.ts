import * as N from "@plumbline/std/number";
import { assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { nearestMultiple } from "../../support/oracle.ts";
import { anyBits, forAll, neighbour } from "../../support/property.ts";
import { describeTwins } from "./_twins.ts";

describeTwins("ceil", [
  [10.2, 1, 11],
  [10.2, 11],
  [8, 1 / 60, 8],
  [1.11, 0.01, 1.11],
], { refused: [[10.5, 0], [1, -1]] });

describeTwins("floor", [[4.35, 0.01, 4.35], [-0.5, -1]], { refused: [[1, 0]] });

describeTwins("round", [[1.13, 0.05, 1.15], [19.99, 2, 20], [-2.5, -2]], { refused: [[1, 0]] });

describe("the default step", () => {
  it("rounds as decimal.js does, at and beside integers and ties", () => {
    const half = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.maxSafeInteger()).map((n) => n / 2);
    const near = fc.tuple(half, fc.integer({ min: -1, max: 1 })).map(([x, steps]) =>
      neighbour(x, steps)
    );
    forAll([fc.oneof(near, anyBits)], (x) => {
      assertStrictEquals(N.ceil(x), nearestMultiple(x, 1, "ceil"));
      assertStrictEquals(N.floor(x), nearestMultiple(x, 1, "floor"));
      assertStrictEquals(N.round(x), nearestMultiple(x, 1, "halfCeil"));
    }, 1500);
  });
});
