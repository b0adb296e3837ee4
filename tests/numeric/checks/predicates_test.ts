import { Num } from "@plumbline/std";
import * as N from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll, shortDecimal } from "../../support/property.ts";

describe("the tests of parity", () => {
  it("agree with bigints on integers of every size, and fail for fractions", () => {
    const edge = fc.constantFrom(
      2 ** 31,
      2 ** 32 + 1,
      -(2 ** 31) - 1,
      2 ** 53 - 1,
      2 ** 53,
      5e-324,
    );
    forAll([fc.oneof(fc.maxSafeInteger(), anyBits, shortDecimal, edge)], (x) => {
      const rest = Number.isInteger(x) ? BigInt(Math.abs(x)) % 2n : null;
      assertEquals([Num.Even.is(x), N.isEven(x)], [rest === 0n, rest === 0n]);
      assertEquals([Num.Odd.is(x), N.isOdd(x)], [rest === 1n, rest === 1n]);
      assertEquals([Num.Float.is(x), N.isFloat(x)], [rest === null, rest === null]);
    }, 2000);
  });
});
