import { Exact } from "@plumbline/std";
import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { fraction, written } from "../../support/decimals.ts";
import { forAll } from "../../support/property.ts";
import { agrees, precision, Wide } from "./_model.ts";
import {
  agreesInEachMode,
  MODE_NAMES,
  over,
  plus,
  productOf,
  roundedInEachMode,
  times,
} from "./_rational.ts";

const CENTS = { digits: 2 };
const IN_EACH_MODE = MODE_NAMES.map((roundingMode) => ({ digits: 2, roundingMode }));

// Ties and multiples recur every 360 cents. `npm run fuzz` takes every amount to 200.00, in minutes.
const CENT_RANGES = Deno.env.get("PLUMBLINE_RUNS")
  ? [[0, 20_000]]
  : [[-180, 180], [19_640, 20_000]];

/** Each way to write `amount * d / n`. */
const PRORATIONS = {
  multiply: (amount, d, n, options) => Exact.multiply(amount, d / n, options),
  divide: (amount, d, n, options) => Exact.divide(amount, n / d, options),
  product: (amount, d, n, options) => Exact.product([d / n, amount], options),
  dot: (amount, d, n, options) => Exact.dot([amount], [d / n], options),
  quotient: (amount, d, n, options) => Exact.quotient([amount, d / n], [], options),
};

function checkProrations(prorate, firstCents, lastCents) {
  for (const n of [12, 28, 30, 60, 360]) {
    for (let d = 1; d <= n; d++) {
      for (let cents = firstCents; cents <= lastCents; cents++) {
        const expected = roundedInEachMode([BigInt(cents * d), BigInt(n)]);
        for (let i = 0; i < expected.length; i++) {
          const actual = prorate(cents / 100, d, n, IN_EACH_MODE[i]);
          if (Object.is(actual, Number(expected[i]) / 100)) continue;
          throw new Error(`${cents / 100} * ${d} / ${n} gave ${actual} in mode ${MODE_NAMES[i]}`);
        }
      }
    }
  }
}

describe("a factor or divisor that is a fraction", () => {
  it("stands for that fraction when the result is rounded", () => {
    for (const prorate of Object.values(PRORATIONS)) {
      assertEquals([9.99, -9.99].map((amount) => prorate(amount, 5, 30, CENTS)), [1.67, -1.67]);
      assertEquals(prorate(9.99, -5, 30, { step: 0.01 }), -1.67);
      assertEquals(prorate(3, 1, 3, { digits: 20 }), 1);
    }
    assertEquals(Exact.divide(1 / 3, 2 / 3, { digits: 0 }), 1);
    assertEquals(Exact.dot([1, 1], [1 / 3, 1 / 6], { digits: 0 }), 1);
    assertEquals(Exact.power(1 / 3, -2, { digits: 0, roundingMode: "ceil" }), 9);
    assertEquals(Exact.multiply(7, 1 / 7, { step: 1 / 60, roundingMode: "floor" }), 1);
  });

  it("stands for its printed digits when nothing is rounded, and as a term of a sum", () => {
    for (const options of [undefined, {}, { digits: 2, roundingMode: "none" }]) {
      for (const name of ["multiply", "product", "dot", "quotient"]) {
        assertEquals(PRORATIONS[name](3, 1, 3, options), 0.9999999999999999);
      }
    }
    assertEquals(Exact.add(1 / 3, 1 / 6, { digits: 0 }), 0);
  });

  it("stands for its printed digits where only that gives a number", () => {
    for (const name of ["multiply", "product", "dot", "quotient"]) {
      assertEquals(PRORATIONS[name](1e18, 1, 3, { digits: 0 }), 333_333_333_333_333_300);
    }
    assertEquals(Exact.power(1 / 3, 1, { digits: 20 }), 1 / 3);
  });

  for (const [name, prorate] of Object.entries(PRORATIONS)) {
    it(`${name}() prorates by every count of days or months, in every mode`, () => {
      for (const [first, last] of CENT_RANGES) checkProrations(prorate, first, last);
    });
  }

  it("agrees with the model for any terms up to 100,000, at and beside ties and multiples", () => {
    const offset = fc.constantFrom(0, 0, 1, -1);
    const halves = fc.integer({ min: -9999, max: 9999 });
    forAll([fraction, halves, offset, fc.nat(4)], ([p, q], halves, offset, digits) => {
      const amount = Number(`${5 * q * halves + offset}e${-digits - 1}`);
      for (const prorate of Object.values(PRORATIONS)) {
        const valueBy =
          () => [BigInt((5 * q * halves + offset) * p), BigInt(q * 10 ** (digits + 1))];
        agreesInEachMode((options) => prorate(amount, p, q, options), valueBy, { digits });
      }
    }, 300);
  });

  it("agrees with the model among other fractions and decimals of any size", () => {
    const small = fc.tuple(fc.integer({ min: -12, max: 12 }), fc.constantFrom(3, 6, 7, 12, 30));
    const factor = fc.oneof(
      fc.oneof(small, small, fraction).map(([p, q]) => p / q),
      fc.oneof(written(1, 2, -1, 2), written(1, 17, -30, 30)),
    ).filter(Boolean);
    const pairs = fc.array(fc.tuple(factor, factor), { minLength: 1, maxLength: 4 });
    forAll([pairs, precision, fc.integer({ min: -4, max: 4 })], (pairs, precision, exponent) => {
      const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const check = (compute, valueBy) => agreesInEachMode(compute, valueBy, precision);
      check(
        (options) => Exact.dot(a, b, options),
        (read) => pairs.map((pair) => productOf(pair.map(read))).reduce(plus),
      );
      check(
        (options) => Exact.quotient(a, b, options),
        (read) => over(productOf(a.map(read)), productOf(b.map(read))),
      );
      check((options) => Exact.power(a[0], exponent, options), (read) => {
        const raised = productOf(Array(Math.abs(exponent)).fill(read(a[0])));
        return (exponent < 0 ? over : times)([1n, 1n], raised);
      });
    }, 400);
  });

  it("is never a decimal of up to 10 digits, however near that is to one", () => {
    forAll([fraction, fc.integer({ min: 1, max: 10 }), fc.nat(99)], ([p, q], length, count) => {
      const factor = Number((p / q).toPrecision(length));
      const amount = count * q / 200;
      for (const name of ["multiply", "product", "dot"]) {
        const compute = (options) => PRORATIONS[name](amount, factor, 1, options);
        agrees(compute, Wide.mul(amount, factor), CENTS);
      }
    }, 300);
    assertEquals(Exact.multiply(9.99, 0.1666666666, CENTS), 1.66);
  });

  it("dot() adds many different fractions exactly", () => {
    const parts = Array.from({ length: 2000 }, (_, i) => 1 / (i + 1));
    const signs = [...parts.map(() => 1), ...parts.map(() => -1)];
    const options = { digits: 2, roundingMode: "expand" };
    assertStrictEquals(Exact.dot([...signs, 3], [...parts, ...parts, 2 / 3], options), 2);
  });
});
