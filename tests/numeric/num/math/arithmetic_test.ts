import { Num } from "@plumbline/std";
import { assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { finite, forAll, shortDecimal } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num's arithmetic", () => {
  it("agrees with Math on good arguments", () => {
    forAll([fc.double({ min: 1e-9, max: 1, noNaN: true }), shortDecimal], (unit, x) => {
      for (const name of ["sqrt", "log", "log10", "log2"]) {
        assertSame(Num[name](unit), Math[name](unit));
      }
      for (const name of ["abs", "sign", "cbrt"]) assertSame(Num[name](x), Math[name](x));
      for (const name of ["min", "max"]) assertSame(Num[name](unit, x), Math[name](unit, x));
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

  it("is the language's own, in binary", () => {
    forAll([finite, finite.filter(Boolean)], (a, b) => {
      assertSame(
        [Num.add(a, b), Num.subtract(a, b), Num.multiply(a, b), Num.divide(a, b), Num.power(a, b)],
        [a + b, a - b, a * b, a / b, a ** b],
      );
      assertSame([Num.inc(a), Num.dec(a)], [a + 1, a - 1]);
    });
  });

  it("takes the edge of each constraint, and refuses what is just past it", () => {
    assertSame([Num.sqrt(0), Num.log2(5e-324), Num.divide(1, -Infinity) === 0], [0, -1074, true]);
    assertThrows(() => Num.sqrt(-5e-324), RangeError, "Cannot take the square root of -5e-324");
    for (const divisor of [-0, NaN]) assertThrows(() => Num.divide(1, divisor), RangeError);
    assertThrows(() => Num.divide(1, "2"), TypeError, '"2"');
    assertThrows(() => Num.log("2"), TypeError, '"2"');
  });

  it("gives no -0 as a sign, and passes NaN through", () => {
    assertStrictEquals(Num.sign(-0), 0);
    assertSame([Num.sign(NaN), Num.abs(NaN), Num.mod(Infinity, 3)], [NaN, NaN, NaN]);
  });
});
