import * as N from "@plumbline/std/number";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { forAll, neighbour } from "../../support/property.ts";
import { describeTwins } from "./_twins.ts";

describeTwins("equals", [
  [1.1, 1, 0.1, true],
  [1, 1, true],
  [0.30000000000000004, 0.3, false],
  [0.30000000000000004, 0.3, 1e-9, true],
], { refused: [[1, 1, -1]] });

describeTwins("unequals", [[1.1, 1, 0.1, false], [1, 2, true]], { refused: [[1, 2, -1]] });

describeTwins("isGreater", [[2, 1, true], [1, 1, false]]);

describeTwins("isGreaterOrEqual", [[1, 1, true], [0, 1, false]]);

describeTwins("isLess", [[0, 1, true], [1, 1, false]]);

describeTwins("isLessOrEqual", [[1, 1, true], [2, 1, false]]);

describeTwins("isMaximum", [[1, 1, true], [2, 1, false]]);

describeTwins("isMinimum", [[1, 1, true], [0, 1, false]]);

describeTwins("isMaximumInteger", [[1, 1, true], [0.5, 1, false], [2, 1, false]]);

describeTwins("isMinimumInteger", [[1, 1, true], [1.5, 1, false], [0, 1, false]]);

describe("a tolerance", () => {
  it("is exact in decimal for short operands of any size, at its edge and beside it", () => {
    const digits = fc.integer({ min: -1e6, max: 1e6 });
    const exponent = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -320, max: 300 }));
    forAll([digits, digits, exponent, fc.integer({ min: -1, max: 1 })], (a, b, exponent, slack) => {
      const units = [a, b, Math.max(0, Math.abs(a - b) + slack)];
      const [value, other, tolerance] = units.map((n) => Number(`${n}e${exponent}`));
      const expected = Decimal.sub(value, other).abs().lte(tolerance);
      assertEquals(N.equals(value, other, tolerance), expected);
      assertEquals(N.unequals(value, other, tolerance), !expected);
    }, 3000);
  });

  it("sees an operand that is far smaller than the others", () => {
    assertEquals([N.equals(-1e-20, 1, 1), N.equals(1, -1e-20, 1)], [false, false]);
    assertEquals([N.equals(1e-20, 1, 1), N.equals(1e300, 1e300, 1e-300)], [true, true]);
    assertEquals(N.equals(1e16, 9.99999999999999e15, 9.99999999999999), false);
    assertEquals(N.equals(-1e308, 1e308, 1.7e308), false);
  });

  it("is binary for computed numbers, so that their own difference is within it", () => {
    for (let n = 2; n < 200; n++) {
      const [a, b] = [Math.PI * n, Math.SQRT2 / n];
      assert(N.equals(a, b, a - b) && !N.equals(a, b, neighbour(a - b, -1)));
    }
  });
});
