import { Exact } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { written } from "../../support/decimals.ts";
import { Decimal } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";

const CENTS = { digits: 2 };

/** The count of units in each part, by handing out the spare ones one at a time. */
function model(count, weights) {
  const total = Decimal.sum(...weights);
  const products = weights.map((weight) => Decimal.mul(count, weight));
  const parts = products.map((product) => product.divToInt(total));
  while (Decimal.sum(...parts).lt(count)) {
    const owed = products.map((product, i) => product.minus(parts[i].times(total)));
    const most = Decimal.max(...owed);
    const first = owed.findIndex((amount) => amount.eq(most));
    parts[first] = parts[first].plus(1);
  }
  return parts;
}

describe("Exact.allocate()", () => {
  it("gives the documented examples", () => {
    assertEquals(Exact.allocate(100, 3, CENTS), [33.34, 33.33, 33.33]);
    assertEquals(Exact.allocate(0.05, [3, 7], CENTS), [0.02, 0.03]);
    assertEquals(Exact.allocate(10, 3, { step: 0.05 }), [3.35, 3.35, 3.3]);
    assertEquals(Exact.allocate(1000, new Set([1, 2]), { digits: -2 }), [300, 700]);
  });

  it("adds up, with each part less than a unit from its share, by largest remainders", () => {
    const count = fc.oneof(fc.nat(30), fc.nat(1e7), written(13, 15, 14, 14).map(Math.abs));
    const weights = fc.oneof(
      ...[fc.nat(3), written(1, 3, -3, 2), written(1, 17, -20, 20), written(1, 2, -300, 300)]
        .map((weight) => fc.array(weight.map(Math.abs), { minLength: 1, maxLength: 6 })),
    ).filter((list) => list.some(Boolean));
    const digits = fc.oneof(fc.integer({ min: -2, max: 4 }), fc.integer({ min: -40, max: 40 }));
    forAll([count, weights, digits, fc.boolean()], (count, weights, digits, byStep) => {
      const unit = new Decimal(`1e${-digits}`);
      const amount = unit.times(count).toNumber();
      const options = byStep ? { step: unit.toNumber() } : { digits };
      const parts = Exact.allocate(amount, weights, options);
      assert(Decimal.sum(...parts).eq(amount));
      parts.forEach((part, i) => {
        const share = Decimal.mul(amount, weights[i]).div(Decimal.sum(...weights));
        assert(share.minus(part).abs().lt(unit));
      });
      assertEquals(parts, model(count, weights).map((part) => part.times(unit).toNumber()));
      assertSame(Exact.allocate(-amount, weights, options), parts.map((part) => 0 - part));
      assertSame(Exact.allocate(amount, weights.map((weight) => -weight), options), parts);
      assertEquals(
        Exact.allocate(amount, weights.length, options),
        model(count, weights.map(() => 1)).map((part) => part.times(unit).toNumber()),
      );
    }, 800);
  });

  it("takes weights that are all negative, as a credit note's lines are", () => {
    assertSame(Exact.allocate(-10, [-1, -2], CENTS), [-3.33, -6.67]);
    assertSame(Exact.allocate(10, new Set([0, -1, -2]), CENTS), [0, 3.33, 6.67]);
    for (const weights of [[-1, 0, 2], [0, 5e-324, -5e-324]]) {
      assertThrows(() => Exact.allocate(10, weights, CENTS), RangeError, "weights of one sign");
    }
  });

  it("gives a weight of 0 nothing, and no part is -0", () => {
    const parts = Exact.allocate(-0.01, [0, 1, 1], CENTS);
    assertEquals(parts[1], -0.01);
    for (const zero of [parts[0], parts[2], ...Exact.allocate(-0, [-0, 1], CENTS)]) {
      assertStrictEquals(zero, 0);
    }
  });

  it("splits into multiples of a step that is a fraction", () => {
    const minute = { step: 1 / 60 };
    assertEquals(Exact.allocate(1, 7, minute), [9, 9, 9, 9, 8, 8, 8].map((n) => n / 60));
    assertEquals(Exact.allocate(-1 / 3, [Math.PI, Math.E], minute), [-11 / 60, -9 / 60]);
    assertEquals(Exact.allocate(1e20, 2, minute), [5e19, 5e19]);
  });

  it("takes a unit of any size, and throws if no number prints as a part", () => {
    assertEquals(Exact.allocate(100, 4, { digits: 1e9 }), [25, 25, 25, 25]);
    assertEquals(Exact.allocate(0, 2, { digits: -1e9 }), [0, 0]);
    assertThrows(
      () => Exact.allocate(100, 3, { digits: 20 }),
      RangeError,
      "33.33333333333333333334",
    );
  });

  it("refuses an amount that is no multiple of the unit", () => {
    assertThrows(
      () => Exact.allocate(0.005, 2, CENTS),
      RangeError,
      "0.005: expected a multiple of 0.01",
    );
    assertThrows(() => Exact.allocate(0.1 + 0.2, 2, CENTS), RangeError, "Cannot allocate");
    assertThrows(() => Exact.allocate(150, 2, { digits: -2 }), RangeError, "a multiple of 100");
    assertThrows(() => Exact.allocate(1.01, 2, { step: 0.05 }), RangeError, "a multiple of 0.05");
    assertThrows(() => Exact.allocate(0.33, 2, { step: 1 / 3 }), RangeError, "a multiple of");
  });

  it("refuses faulty shares and a missing unit", () => {
    for (const count of [0, -1, 2.5, NaN, 1e6 + 1]) {
      assertThrows(() => Exact.allocate(1, count, CENTS), RangeError, "integer from 1 to 1000000");
    }
    for (const weights of [[], [0, 0], [2, -1], [1, NaN], [Infinity]]) {
      assertThrows(() => Exact.allocate(1, weights, CENTS), RangeError, "Cannot allocate by");
    }
    assertThrows(() => Exact.allocate(1, ["1"], CENTS), TypeError, "weight");
    assertThrows(() => Exact.allocate(1, "3", CENTS), TypeError, '"3"');
    assertThrows(() => Exact.allocate(NaN, 3, CENTS), RangeError, "NaN");
    for (const unit of [undefined, {}, 2]) {
      assertThrows(() => Exact.allocate(1, 3, unit), TypeError, "{ digits: 2 }");
    }
    assertThrows(() => Exact.allocate(1, 3), TypeError, "Cannot allocate in undefined");
  });
});
