import { Num } from "@plumbline/std";
import { assert, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, neighbour, shortDecimal } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num's angles", () => {
  it("agree with Math on good arguments", () => {
    forAll([fc.double({ min: 1e-9, max: 1, noNaN: true }), shortDecimal], (unit, x) => {
      for (const name of ["asin", "acos"]) assertSame(Num[name](unit), Math[name](unit));
      for (const name of ["sin", "cos", "tan", "atan"]) assertSame(Num[name](x), Math[name](x));
      assertSame(Num.atan2(unit, x), Math.atan2(unit, x));
    });
  });

  it("are normalized to the first turn", () => {
    assertSame([720, -90, 360.1].map(Num.Degrees.normalize), [0, 270, 0.1]);
    assert(Num.Radians.normalize(-1e-20) < Num.TAU);
  });

  it("throw RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.sin(Infinity), RangeError, "Cannot");
    assertThrows(() => Num.cos(NaN), RangeError, "Cannot");
    assertThrows(() => Num.asin(2), RangeError, "Cannot");
    assertThrows(() => Num.acos(-2), RangeError, "Cannot");
  });

  it("take a sine from -1 to 1, and name the function that refuses one", () => {
    assertSame([Num.asin(-1), Num.acos(1)], [-Math.PI / 2, 0]);
    assertThrows(() => Num.asin(neighbour(-1, 1)), RangeError, "Cannot take the arcsine of -1.0");
    assertThrows(
      () => Num.acos(NaN),
      RangeError,
      "arccosine of NaN: expected a number from -1 to 1",
    );
    for (const name of ["sin", "cos", "tan", "asin", "acos", "atan", "degToRad", "radToDeg"]) {
      assertThrows(() => Num[name]("1"), TypeError, '"1"');
    }
  });

  it("convert right angles exactly", () => {
    for (const turns of [-1, 0.25, 0.5, 1, 2]) {
      assertSame(Num.degToRad(360 * turns), 2 * Math.PI * turns);
      assertSame(Num.radToDeg(2 * Math.PI * turns), 360 * turns);
    }
  });
});
