import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { anyBits, finite, forAll, shortDecimal } from "../../support/property.ts";

const R = Num.Ratio;
const term = fc.oneof(fc.bigInt(-30n, 30n), fc.bigInt());
const ratio = fc.tuple(term, term.filter(Boolean)).map(([p, q]) => R.from(p, q));
const ZERO = R.from(0);
const ONE = R.from(1);

describe("Num.Ratio", () => {
  it("obeys the field laws", () => {
    forAll([ratio, ratio, ratio], (a, b, c) => {
      for (const op of [R.add, R.multiply]) {
        assertEquals(op(a, b), op(b, a));
        assertEquals(op(op(a, b), c), op(a, op(b, c)));
        assert(R.is(op(a, b)) && Object.isFrozen(op(a, b)));
      }
      assertEquals(R.multiply(a, R.add(b, c)), R.add(R.multiply(a, b), R.multiply(a, c)));
      assertEquals([
        R.add(a, ZERO),
        R.multiply(a, ONE),
        R.add(a, R.negate(a)),
        R.add(R.subtract(a, b), b),
      ], [a, a, ZERO, a]);
      if (b.numerator) {
        assertEquals([R.multiply(b, R.reciprocal(b)), R.multiply(R.divide(a, b), b)], [ONE, a]);
      }
      assertEquals(R.power(a, 3), R.multiply(a, R.multiply(a, a)));
      assertEquals(R.compare(a, b), Math.sign(Number(R.subtract(a, b).numerator)));
      const { whole, fraction } = R.toMixedNumber(a);
      assertEquals([R.add(R.from(whole), fraction), R.compare(R.abs(fraction), ONE)], [a, -1]);
      assertEquals(R.parse(R.toString(a)), a);
    });
  });

  it("fromDecimal() is exact, and toDecimal() undoes it", () => {
    assertEquals(R.fromDecimal(2500000.01), { numerator: 250000001n, denominator: 100n });
    forAll([fc.oneof(anyBits, finite)], (x) => assertEquals(R.toDecimal(R.fromDecimal(x)), x + 0));
  });

  it("fromDecimal() with a limit is as close as a search finds", () => {
    forAll([shortDecimal, fc.integer({ min: 1, max: 40 })], (x, limit) => {
      const { numerator, denominator } = R.fromDecimal(x, limit);
      const D = Decimal.clone({ precision: 60 });
      const error = D.div(String(numerator), String(denominator)).minus(x).abs();
      assert(denominator <= limit);
      for (let q = 1; q <= limit; q++) {
        assert(error.lte(D.mul(x, q).round().div(q).minus(x).abs().plus(1e-40)));
      }
    }, 200);
  });

  it("toDecimal() rounds correctly, for huge terms and at both ends of the doubles", () => {
    const huge = fc.tuple(fc.bigInt(1n, 2n ** 70n), fc.bigInt(0n, 1150n)).map(([n, shift]) =>
      n << shift
    );
    forAll(
      [huge, huge],
      (p, q) =>
        assertEquals(R.toDecimal(R.from(p, q)), Decimal.div(String(p), String(q)).toNumber()),
    );
    const ties = [[2n ** 53n + 1n, 1n], [2n ** 53n + 3n, 1n], [1n, 2n ** 1075n], [3n, 2n ** 1075n]];
    assertEquals(ties.map((terms) => R.toDecimal(R.from(...terms))), [
      2 ** 53,
      2 ** 53 + 4,
      0,
      1e-323,
    ]);
  });

  it("parse() reads fractions, mixed numbers and decimals", () => {
    const texts = ["3/4", " 1 1/2 ", "0.75", "-1 1/2", "6 / 8", "1e-2"];
    assertEquals(texts.map((text) => R.toString(R.parse(text))), [
      "3/4",
      "3/2",
      "3/4",
      "-3/2",
      "3/4",
      "1/100",
    ]);
    for (
      const text of ["", "1/0", "1/2/3", "1 -1/2", "1.5/2", "x", "1e99999999", "1".repeat(10_001)]
    ) {
      assertEquals(R.parse(text), null);
    }
  });

  it("refuses what has no value", () => {
    for (
      const make of [
        () => R.from(1, 0),
        () => R.from(0, 0),
        () => R.divide(ONE, ZERO),
        () => R.power(ZERO, -1),
        () => R.from(0.5),
        () => R.fromDecimal(NaN),
        () => R.fromDecimal(1, 0),
      ]
    ) {
      assertThrows(make, RangeError, "Cannot");
    }
    assertThrows(() => R.power(R.from(3, 2), 1e9), RangeError, "1000000 bits");
    assertThrows(() => R.add(ONE, 1), TypeError, "a Ratio");
  });
});
