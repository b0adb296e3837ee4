import * as N from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Decimal } from "../../support/oracle.ts";
import { neighbour } from "../../support/property.ts";
import { describeTwins } from "./_twins.ts";

describeTwins("isEven", [[-4, true], [3, false], [2.5, false]]);

describeTwins("isOdd", [[-3, true], [4, false], [1.5, false]]);

describeTwins("isPrime", [[97, true], [91, false], [2.5, false]]);

describeTwins("isMultipleOf", [
  [0.3, 0.1, true],
  [-10, 5, true],
  [0.35, 0.1, false],
  [-1e-20, 3, false],
], { refused: [[1, 0]] });

describeTwins("isPowerOf", [
  [243, 3, true],
  [1, 7, true],
  [1e23, 10, true],
  [2 ** 60, 2, true],
  [0.001, 0.1, true],
  [-8, -2, true],
  [8, -2, false],
  [0.5, 2, false],
  [3 ** 33 + 1, 3, false],
  [0, 0, true],
  [2, 1, false],
  [-1, -1, true],
]);

describe("powers and multiples", () => {
  it("finds each power of a whole base on both sides of the safe range, and no neighbour", () => {
    for (const base of [2, 3, -3, 6, 10, 94906265, 94906267]) {
      for (let power = BigInt(base) ** 2n; power ** 2n < 2n ** 130n; power *= BigInt(base)) {
        const value = Number(power);
        const isExact = BigInt(value) === power || new Decimal(value).eq(String(power));
        assertEquals(N.isPowerOf(value, base), isExact, String(power));
        for (const other of [neighbour(value, 2), neighbour(value, -2), -value]) {
          assertEquals(N.isPowerOf(other, base), false, String(other));
        }
      }
    }
  });

  it("knows the few powers of 0, 1 and -1, and those of a fraction", () => {
    const powersOf = (base) => [-1, 0, 0.25, 1, 2, 2.25].filter((x) => N.isPowerOf(x, base));
    assertEquals([0, 1, -1, 2].map(powersOf), [[0, 1], [1], [-1, 1], [1, 2]]);
    assertEquals([-0.5, 1.5].map(powersOf), [[0.25, 1], [1, 2.25]]);
  });

  it("takes multiples in decimal at any size, and of a step that is a fraction", () => {
    assertEquals([N.isMultipleOf(1e8, 1e-8), N.isMultipleOf(8, 1 / 60)], [true, true]);
    assertEquals([N.isMultipleOf(7 / 60, -1 / 60), N.isMultipleOf(0.51, 1 / 60)], [true, false]);
  });
});
