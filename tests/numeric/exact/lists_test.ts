import { Exact } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { written } from "../../support/decimals.ts";
import { Decimal } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";
import { agrees, operand, precision, Wide } from "./_model.ts";

const arrayOf = (item) => fc.array(item, { maxLength: 8 });
const items = [operand, written(1, 5, -6, 3), written(10, 15, 9, 11)];
const total = (terms) => terms.reduce((sum, term) => sum.plus(term), new Wide(0));

describe("Exact.sum(), dot() and product()", () => {
  it("sum() agrees with decimal.js in every mode", () => {
    forAll([fc.oneof(...items.map(arrayOf)), precision], (values, precision) => {
      agrees((options) => Exact.sum(values, options), total(values), precision);
    });
  });

  it("dot() agrees with decimal.js in every mode", () => {
    const lists = items.map((item) => arrayOf(fc.tuple(item, fc.oneof(item, written(1, 2, 0, 1)))));
    forAll([fc.oneof(...lists), precision], (pairs, precision) => {
      const [left, right] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const exact = total(pairs.map(([a, b]) => Wide.mul(a, b)));
      agrees((options) => Exact.dot(left, right, options), exact, precision);
    });
  });

  it("product() agrees with decimal.js in every mode", () => {
    forAll([fc.oneof(...items.slice(0, 2).map(arrayOf)), precision], (values, precision) => {
      const exact = values.reduce((product, value) => product.times(value), new Wide(1));
      if (exact.e > 600) return;
      agrees((options) => Exact.product(values, options), exact, precision);
    });
  });

  it("need only the final result to fit", () => {
    assertEquals(Exact.sum([1e30, 0.1, -1e30]), 0.1);
    assertEquals(Exact.sum([1e308, 1e308, 5e-324, -1e308, -1e308]), 5e-324);
    assertEquals(Exact.dot([1e300, 2, 1e300], [1e300, 0.1, -1e300]), 0.2);
    assertEquals(Exact.product([1e300, 1e300, 3e-300, 1e-300]), 3);
  });

  it("keep every cent of a long column whose total passes the safe range of units", () => {
    assertEquals(Exact.sum(Array(1001).fill(9_999_999_999.99)), 10_009_999_999_989.99);
    assertEquals(Exact.sum(Array(100_000).fill(0.1)), 10_000);
  });

  it("take any iterable, read once", () => {
    const lists = [
      () => new Set([0.1, 0.2]),
      () => Float64Array.of(0.1, 0.2),
      () => [0.1, 0.2].values(),
    ];
    for (const list of lists) {
      const results = [Exact.sum(list()), Exact.product(list()), Exact.dot(list(), list())];
      assertEquals(results, [0.3, 0.02, 0.05]);
    }
    assertEquals([Exact.sum([]), Exact.product([]), Exact.dot([], [])], [0, 1, 0]);
    assertEquals(Exact.product([], { digits: 30 }), 1);
  });

  it("product() takes many factors, up to its limit unless one is 0", () => {
    const expected = Decimal.pow(1.0001, 20_000).toDecimalPlaces(8).toNumber();
    assertEquals(Exact.product(Array(20_000).fill(1.0001), { digits: 8 }), expected);
    const long = Array(20_000).fill(Math.PI);
    assertThrows(() => Exact.product(long), RangeError, "at most 300000 digits");
    assertStrictEquals(Exact.product([...long, -0]), 0);
    assertStrictEquals(Exact.product([...long, 0], { digits: 30 }), 0);
  });

  it("refuse what is no list of finite numbers", () => {
    const calls = [
      Exact.sum,
      Exact.product,
      (a) => Exact.dot(a, [1, 1]),
      (b) => Exact.dot([1, 1], b),
    ];
    for (const call of calls) {
      for (const bad of [5, "12", null, undefined, {}]) {
        assertThrows(() => call(bad), TypeError, "a list of numbers");
      }
      assertThrows(() => call([0, NaN]), RangeError, "NaN");
      assertThrows(() => call([0, null]), TypeError, "null");
      assertThrows(() => call(["1", 2]), TypeError, '"1"');
      assertThrows(() => call(new Array(2)), TypeError, "undefined");
    }
    assertThrows(() => Exact.dot([1], [1, 2]), RangeError, "length 2: expected the length 1");
    assertThrows(() => Exact.dot([1, 2], [1]), RangeError, "length 1: expected the length 2");
  });
});
