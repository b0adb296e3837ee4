import { Exact } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { nearBound, written } from "../../support/decimals.ts";
import { forAll, neighbour } from "../../support/property.ts";
import { operand, precision } from "./_model.ts";
import { agreesInEachMode, asDecimal, gives, numberOf, over, productOf } from "./_rational.ts";

const CENTS = { digits: 2 };
const arrayOf = (item) => fc.array(item.filter(Boolean), { maxLength: 4 });

function agrees(factors, divisors, precision) {
  const valueBy = (read) => over(productOf(factors.map(read)), productOf(divisors.map(read)));
  const compute = (options) => Exact.quotient(factors, divisors, options);
  gives(compute, numberOf(valueBy(asDecimal)), "unrounded");
  agreesInEachMode(compute, valueBy, precision);
}

describe("Exact.quotient()", () => {
  it("rounds once", () => {
    assertEquals(Exact.quotient([9.99, 5], [30], CENTS), 1.67);
    assertEquals(Exact.quotient([1000, 0.0255], [12], CENTS), 2.13);
    assertEquals(Exact.quotient([-9.99, 5], [30], CENTS), -1.67);
    assertEquals(Exact.quotient([9.99, 5], [30]), 1.665);
  });

  it("agrees with the model in every mode, with long operands and far exponents", () => {
    const lists = [operand, written(1, 3, -2, 2), written(8, 17, -3, 3), nearBound].map(arrayOf);
    forAll([fc.oneof(...lists), fc.oneof(...lists), precision], agrees, 600);
  });

  it("agrees at and beside ties and multiples, whatever operands cancel", () => {
    const cancelled = fc.oneof(...[written(1, 3, -2, 2), written(1, 17, -323, 307)].map(arrayOf));
    const halves = fc.oneof(fc.integer({ min: -99, max: 99 }), written(1, 15, 14, 14));
    const ulps = fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 40 }));
    forAll([cancelled, halves, fc.nat(6), ulps], (cancelled, halves, digits, ulps) => {
      const factors = [...cancelled, neighbour(halves, ulps)];
      agrees(factors, [2 * 10 ** digits, ...cancelled.toReversed()], { digits });
    }, 600);
  });

  it("is not misled by the error of many binary operations", () => {
    const many = (value) => Array(500).fill(value);
    for (const roundingMode of ["floor", "ceil"]) {
      const options = { digits: 2, roundingMode };
      assertEquals(Exact.quotient([...many(1.1), ...many(1.1)], many(1.21), options), 1);
      assertEquals(Exact.dot(Array(1e4).fill(0.1), Array(1e4).fill(0.1), options), 100);
    }
    assertEquals(Exact.dot([1e9 + 0.01, 1e9], [0.5, -0.5], CENTS), 0.01);
    assertEquals(Exact.dot([5e-324], [1e308], { digits: 18 }), 5e-16);
  });

  it("needs only the result to fit", () => {
    assertEquals(Exact.quotient([1e300, 1e300, 3], [1e200, 1e200, 1e200], CENTS), 3);
    assertEquals(Exact.quotient([1e308], [1e308, 10], CENTS), 0.1);
    assertEquals(Exact.quotient([1.2345e-161, 1e-161, 1e300], [1e-22], { digits: 3 }), 1.235);
    assertEquals(Exact.quotient([Math.PI, Math.E], [Math.E]), Math.PI);
  });

  it("takes any iterables, empty ones too, and never gives -0", () => {
    assertEquals(Exact.quotient(new Set([3, 5]), Float64Array.of(2).values()), 7.5);
    assertEquals([Exact.quotient([], [8]), Exact.quotient([8], []), Exact.quotient([], [])], [
      0.125,
      8,
      1,
    ]);
    assertStrictEquals(Exact.quotient([0], [-3]), 0);
    assertStrictEquals(Exact.quotient([-0, Math.PI], [Math.E]), 0);
    assertStrictEquals(Exact.quotient([-1], [3000], CENTS), 0);
  });

  it("refuses a zero divisor, what is no list of finite numbers, and too many digits", () => {
    for (const options of [undefined, CENTS]) {
      assertThrows(() => Exact.quotient([0], [2, -0], options), RangeError, "divide by 0");
      assertThrows(() => Exact.quotient([0], [Infinity], options), RangeError, "Infinity");
      assertThrows(() => Exact.quotient([1], ["2"], options), TypeError, '"2"');
      assertThrows(() => Exact.quotient([1], 2, options), TypeError, "a list of numbers");
      assertThrows(() => Exact.quotient(1, [2], options), TypeError, "a list of numbers");
      const long = Array(10_000).fill(Math.PI);
      assertThrows(() => Exact.quotient(long, long, options), RangeError, "at most 300000 digits");
    }
    assertThrows(() => Exact.quotient([1, 2], CENTS), TypeError, "a list of numbers");
  });
});
