import { Exact } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { nearBound, written } from "../../support/decimals.ts";
import { Decimal } from "../../support/oracle.ts";
import { forAll, neighbour } from "../../support/property.ts";
import { agrees, operand, precision, Wide } from "./_model.ts";
import { agreesInEachMode, over, times } from "./_rational.ts";

const MODELS = {
  add: (a, b) => Wide.add(a, b),
  subtract: (a, b) => Wide.sub(a, b),
  multiply: (a, b) => Wide.mul(a, b),
  divide: (a, b) => Decimal.div(a, b),
};

describe("Exact's operations on two numbers", () => {
  it("give the documented examples", () => {
    assertEquals(Exact.add(0.1, 0.2), 0.3);
    assertEquals(Exact.multiply(19.99, 100), 1999);
    assertEquals(Exact.multiply(2.5, 1.19, { digits: 2 }), 2.98);
    assertEquals(Exact.divide(1, 8), 0.125);
    assertEquals(Exact.divide(-2, 3, { digits: 2 }), -0.67);
    assertThrows(() => Exact.divide(1, 3), RangeError);
    assertThrows(() => Exact.add(2 ** 53, 1), RangeError);
  });

  it("give the right VAT on every amount up to 1,000", () => {
    for (let cents = 1; cents <= 100_000; cents++) {
      const expected = Math.floor((cents * 119 + 50) / 100) / 100;
      assert(Exact.multiply(cents / 100, 1.19, { digits: 2 }) === expected);
      assert(Exact.multiply(-cents / 100, 1.19, { digits: 2 }) === -expected);
    }
  });

  for (const [name, model] of Object.entries(MODELS)) {
    const check = (a, b, precision) => {
      if (name === "divide" && b === 0) return;
      agrees((options) => Exact[name](a, b, options), model(a, b), precision);
    };

    it(`${name}() agrees with decimal.js in every mode, and throws when no number prints so`, () => {
      forAll([operand, operand, precision], check, 600);
    });

    it(`${name}() agrees on both sides of the bounds of scaled integers`, () => {
      const small = fc.oneof(written(1, 2, -6, 1), fc.constantFrom(1, 2, 3, 7));
      const places = fc.integer({ min: 0, max: 8 }).map((digits) => ({ digits }));
      forAll([fc.oneof(nearBound, written(12, 16, 6, 15)), small, places], check, 600);
    });
  }

  it("multiply() and divide() agree where the binary result is at or beside a tie or a multiple", () => {
    const halves = fc.oneof(fc.integer({ min: -9, max: 9 }), written(1, 16, 2, 16).map(Math.round));
    const factor = fc.oneof(written(1, 3, -1, 1), written(16, 17, -3, 3));
    const ulps = fc.integer({ min: -12, max: 12 });
    forAll([halves, factor, fc.nat(6), ulps], (halves, b, digits, ulps) => {
      const mark = halves / 2 / 10 ** digits;
      if (mark === 0) return;
      for (const [name, near] of [["multiply", mark / b], ["divide", mark * b]]) {
        const a = neighbour(near, ulps);
        const valueBy = (read) => (name === "divide" ? over : times)(read(a), read(b));
        agreesInEachMode((options) => Exact[name](a, b, options), valueBy, { digits });
      }
    }, 500);
  });

  it("multiply() and divide() take a subnormal operand as it prints", () => {
    // 5e-324 is stored as 4.94e-324.
    assertEquals(Exact.multiply(5e-324, 1e308, { digits: 18 }), 5e-16);
    assertEquals(Exact.multiply(1e308, 5e-324, { digits: 18 }), 5e-16);
    assertEquals(Exact.divide(1e-307, 5e-324, { digits: -14 }), 2e16);
  });

  it("divide() is not misled by a quotient that is within a double's error of a short one", () => {
    assertThrows(() => Exact.divide(99999999999999, 99999999999998.9), RangeError);
    assertThrows(() => Exact.divide(900000000000007, 900000000000016), RangeError);
    const options = { digits: 14, roundingMode: "ceil" };
    assertEquals(Exact.divide(450000000000003, 900000000000015, options), 0.5);
    assertEquals(Exact.divide(90000000000001, 900000000000100, options), 0.1);
  });

  it("multiply() does not divide by a power of ten that no double holds", () => {
    forAll([written(1, 5, -14, -8), written(1, 5, -14, -8)], (a, b) => {
      assertEquals(Exact.multiply(a, b), Decimal.mul(a, b).toNumber());
    });
  });

  it("never give -0", () => {
    const zeros = [
      Exact.add(-0, -0),
      Exact.subtract(-0, 0),
      Exact.multiply(-5, 0),
      Exact.divide(0, -5),
      Exact.multiply(-0.001, 1, { digits: 2 }),
      Exact.multiply(-1e-300, 1e-300, { step: 1 / 3 }),
      Exact.divide(-1e-300, Math.PI, { digits: 2 }),
      Exact.power(-0, 3),
    ];
    for (const zero of zeros) assertStrictEquals(zero, 0);
  });

  it("refuse NaN, the infinities, a zero divisor and other kinds of value", () => {
    for (const name in MODELS) {
      for (const bad of [NaN, Infinity, -Infinity]) {
        assertThrows(() => Exact[name](bad, 1), RangeError, `${bad}: expected a finite number`);
        assertThrows(() => Exact[name](1, bad), RangeError, ` ${bad}: expected a finite number`);
      }
      for (const bad of ["1", 1n, null, undefined]) {
        assertThrows(() => Exact[name](bad, 1), TypeError, "expected a finite number");
        assertThrows(() => Exact[name](1, bad), TypeError, "expected a finite number");
      }
    }
    assertThrows(() => Exact.divide(0, -0), RangeError, "Cannot divide by 0");
  });
});

describe("Exact.power()", () => {
  it("gives the documented example, and 1 for the exponent 0", () => {
    assertEquals(Exact.power(1.05, 30, { digits: 4 }), 4.3219);
    assertEquals([0, Math.PI, -1e300].map((base) => Exact.power(base, 0)), [1, 1, 1]);
  });

  it("agrees with decimal.js in every mode", () => {
    const base = fc.oneof(written(1, 3, -2, 1), written(1, 17, -8, 8), fc.constantFrom(2, -5, 10));
    const exponent = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -55, max: 55 }));
    forAll([base, exponent, precision], (base, exponent, precision) => {
      const raised = Wide.pow(base, Math.abs(exponent));
      const exact = exponent < 0 ? Decimal.div(1, raised) : raised;
      agrees((options) => Exact.power(base, exponent, options), exact, precision);
    }, 400);
  });

  it("compounds daily over decades, and takes exponents up to its limit", () => {
    const expected = Decimal.pow(1.000137, 10_950).toDecimalPlaces(10).toNumber();
    assertEquals(Exact.power(1.000137, 10_950, { digits: 10 }), expected);
    assertEquals([Exact.power(-1, 999_999), Exact.power(0, 1e6), Exact.power(1, -1e6)], [-1, 0, 1]);
    assertEquals(Exact.power(1e-300, 1e6, { digits: 2, roundingMode: "ceil" }), 0.01);
    assertThrows(() => Exact.power(1e300, 1e6, { digits: 2 }), RangeError, "1e+300000000:");
  });

  it("refuses what is past its limits, a fraction as exponent, and a division by 0", () => {
    for (const exponent of [1e6 + 1, -1e6 - 1, 0.5, NaN]) {
      assertThrows(() => Exact.power(1, exponent), RangeError, "integer from -1000000 to 1000000");
    }
    assertThrows(() => Exact.power(1.000137, -50_000), RangeError, "at most 300000 digits");
    assertThrows(() => Exact.power(0, -1), RangeError, "Cannot raise 0 to the power -1");
    assertThrows(() => Exact.power(NaN, 0), RangeError, "a finite number");
  });
});
