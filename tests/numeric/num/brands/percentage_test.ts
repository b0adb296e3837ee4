import { Num } from "@plumbline/std";
import { assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../../support/oracle.ts";
import { forAll, neighbour } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num.Percentage", () => {
  it("converts percentages in decimal", () => {
    for (let n = 0; n <= 1000; n++) {
      assertSame([Num.Percentage.fromPercent(n / 10), Num.Percentage.toPercent(n / 1000)], [
        n / 1000,
        n / 10,
      ]);
    }
    assertThrows(() => Num.Percentage.fromPercent(101), RangeError, "0 to 100");
  });

  it("moves the point of a decimal of any length", () => {
    const short = fc.tuple(fc.bigInt(0n, 10n ** 15n), fc.integer({ min: 15, max: 18 }))
      .map(([digits, places]) => Number(`${digits}e-${places}`));
    const edge = fc.constantFrom(0, 1, 1e-14, 1e-15, 5e-324, 0.99999999999999, neighbour(1, -1));
    forAll([fc.oneof(short, edge, fc.double({ min: 0, max: 1, noNaN: true }))], (share) => {
      const percent = Decimal.mul(share, 100).toNumber();
      assertStrictEquals(Num.Percentage.toPercent(share), percent);
      assertStrictEquals(Num.Percentage.fromPercent(percent), Decimal.div(percent, 100).toNumber());
    }, 2000);
    assertThrows(() => Num.Percentage.toPercent(1.5), RangeError, "0 to 1");
  });
});
