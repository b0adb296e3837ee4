import { Num } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, shortDecimal } from "../../../support/property.ts";

describe("Num's arithmetic", () => {
  it("agrees with Math on good arguments", () => {
    forAll([fc.double({ min: 1e-9, max: 1, noNaN: true }), shortDecimal], (unit, x) => {
      for (const name of ["sqrt", "log", "log10", "log2"]) {
        assertEquals(Num[name](unit), Math[name](unit));
      }
      for (const name of ["abs", "sign", "cbrt"]) assertEquals(Num[name](x), Math[name](x));
      for (const name of ["min", "max"]) assertEquals(Num[name](unit, x), Math[name](unit, x));
    });
  });

  it("throws RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.mod(1, 0), RangeError, "Cannot");
    assertThrows(() => Num.sqrt(-1), RangeError, "Cannot");
    assertThrows(() => Num.log(0), RangeError, "Cannot");
    assertThrows(() => Num.log10(-1), RangeError, "Cannot");
    assertThrows(() => Num.log2(NaN), RangeError, "Cannot");
    assertThrows(
      () => Num.divide(1, 0),
      RangeError,
      "Cannot divide by 0: expected a number other than 0",
    );
  });

  it("throws TypeError for a non-number", () => {
    for (const name of ["add", "inc", "divide", "sqrt"]) {
      assertThrows(() => Num[name]("1", 2, 3), TypeError);
    }
  });
});
