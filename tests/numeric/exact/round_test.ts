import { Exact, Num } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { written } from "../../support/decimals.ts";
import { forAll, neighbour } from "../../support/property.ts";
import { operand, precision } from "./_model.ts";
import { agreesInEachMode, asDecimal, times } from "./_rational.ts";

const CENTS = { digits: 2 };

function agreesOnNumber(value, precision) {
  agreesInEachMode((options) => Exact.round(value, options), () => asDecimal(value), precision);
}

function agreesOnRatio([numerator, denominator], precision) {
  const compute = (options) => Exact.round({ numerator, denominator }, options);
  agreesInEachMode(compute, () => [numerator, denominator], precision);
}

describe("Exact.round()", () => {
  it("sends ties away from zero, and never gives -0", () => {
    assertEquals([6.125, -6.125, 1.005].map((x) => Exact.round(x, CENTS)), [6.13, -6.13, 1.01]);
    assertEquals(Exact.round(Num.Ratio.from(-49, 8), CENTS), -6.13);
    for (const value of [-0.001, -0, -1e-300, Num.Ratio.from(-1, 300), Num.Ratio.from(0)]) {
      assertStrictEquals(Exact.round(value, CENTS), 0);
    }
  });

  it("agrees with the model on numbers, also at and beside ties and multiples", () => {
    forAll([operand, precision], agreesOnNumber, 600);
    const halves = written(1, 16, 0, 16).map(Math.round);
    const digits = fc.oneof(fc.nat(6), fc.integer({ min: -280, max: 320 }));
    forAll([halves, digits, fc.constantFrom(0, 1, -1)], (halves, digits, ulps) => {
      agreesOnNumber(neighbour(Number(`${BigInt(halves) * 5n}e${-digits - 1}`), ulps), { digits });
    }, 400);
  });

  it("agrees with the model on ratios, also a hair from a tie or a multiple", () => {
    const term = fc.oneof(
      fc.bigInt(1n, 999n),
      fc.bigInt(1n, 10n ** 40n),
      fc.bigInt(1n, 9n ** 400n),
    );
    forAll([term, term, fc.constantFrom(1n, -1n), precision], (p, q, sign, precision) => {
      agreesOnRatio([sign * p, q], precision);
    }, 400);
    forAll([fc.bigInt(-999n, 999n), term, fc.bigInt(-1n, 1n)], (halves, scale, hair) => {
      const [numerator, denominator] = times([halves, 200n], [scale, scale]);
      agreesOnRatio([numerator + hair, denominator], CENTS);
    }, 400);
  });

  it("rounds to a step that is a fraction, and not at all in the mode none", () => {
    const minutes = { step: 1 / 60, roundingMode: "ceil" };
    assertEquals(Exact.round(481 / 60, minutes), 481 / 60);
    assertEquals(Exact.round(Num.Ratio.from(1, 7), minutes), 9 / 60);
    assertEquals(Exact.round(Num.Ratio.from(1, 8), { digits: 2, roundingMode: "none" }), 0.125);
  });

  it("refuses options that do not say what to round to", () => {
    for (const options of [undefined, null, {}, 2, { roundingMode: "floor" }]) {
      assertThrows(() => Exact.round(2.5, options), TypeError, "{ digits: 2 } or { step: ");
    }
  });

  it("refuses what is no finite number and no ratio", () => {
    for (const value of [NaN, -Infinity]) {
      assertThrows(() => Exact.round(value, CENTS), RangeError, "a finite number");
    }
    const terms = [[1, 3], [1n, 0n], [1n, -3n]];
    const ratios = terms.map(([numerator, denominator]) => ({ numerator, denominator }));
    for (const value of ["1.5", 1n, null, undefined, ...ratios]) {
      assertThrows(() => Exact.round(value, CENTS), TypeError, "a number or a Ratio");
    }
  });
});
