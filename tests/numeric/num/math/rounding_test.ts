import { Num } from "@plumbline/std";
import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { forAll, shortDecimal } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num.floor(), ceil() and trunc()", () => {
  it("agree with Math on good arguments", () => {
    forAll([shortDecimal], (x) => {
      for (const name of ["floor", "ceil", "trunc"]) assertSame(Num[name](x), Math[name](x));
    });
  });

  it("throw RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.floor(Infinity), RangeError, "Cannot");
    assertThrows(() => Num.ceil(NaN), RangeError, "Cannot");
    assertThrows(() => Num.trunc(NaN), RangeError, "Cannot");
  });
});
