import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, shortDecimal } from "../../../support/property.ts";

describe("Num's angles", () => {
  it("agree with Math on good arguments", () => {
    forAll([fc.double({ min: 1e-9, max: 1, noNaN: true }), shortDecimal], (unit, x) => {
      for (const name of ["asin", "acos"]) assertEquals(Num[name](unit), Math[name](unit));
      for (const name of ["sin", "cos", "tan", "atan"]) assertEquals(Num[name](x), Math[name](x));
      assertEquals(Num.atan2(unit, x), Math.atan2(unit, x));
    });
  });

  it("are normalized to the first turn", () => {
    assertEquals([720, -90, 360.1].map(Num.Degrees.normalize), [0, 270, 0.1]);
    assert(Num.Radians.normalize(-1e-20) < Num.TAU);
  });

  it("throw RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.sin(Infinity), RangeError, "Cannot");
    assertThrows(() => Num.cos(NaN), RangeError, "Cannot");
    assertThrows(() => Num.asin(2), RangeError, "Cannot");
    assertThrows(() => Num.acos(-2), RangeError, "Cannot");
  });
});
