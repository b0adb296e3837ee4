import { Bulk } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";
import { exactly, nearest, ONE } from "./_exact.ts";
import { CLASSES } from "./_model.ts";

const sorted = (a) => Float64Array.from(a).sort();

describe("Bulk.quantile", () => {
  it("interpolates between ranks in every kind of array, and leaves it as it is", () => {
    for (const Kind of [Array, ...CLASSES]) {
      const a = Kind.of(40, 10, 30, 20);
      assertEquals([0, 0.25, 0.5, 1].map((p) => Bulk.quantile(a, p)), [10, 17.5, 25, 40]);
      assertEquals([...a], [40, 10, 30, 20]);
    }
    assertStrictEquals(Bulk.quantile([7], 0.3), 7);
  });

  it("agrees with exact arithmetic on the sorted elements", () => {
    const elements = [anyBits, fc.integer({ min: -3, max: 3 })];
    const arrays = fc.oneof(
      ...elements.map((x) => fc.array(x, { minLength: 1, maxLength: 80, size: "max" })),
    );
    forAll([arrays, fc.integer({ min: 0, max: 64 })], (a, sixtyFourths) => {
      const position = sixtyFourths * (a.length - 1);
      const [below, above = below] = sorted(a).subarray(position >> 6);
      const part = BigInt(position % 64);
      const expected = nearest(exactly(below) * (64n - part) + exactly(above) * part, 64n * ONE);
      const actual = Bulk.quantile(a, sixtyFourths / 64);
      const allowed = part === 0n ? 0 : 2 * Number.EPSILON * Math.max(-below, above);
      assert(Math.abs(actual - expected) <= allowed, `${actual} is not ${expected}`);
    });
  });

  it("gives an element itself where a decimal p names its rank", () => {
    for (const steps of [10, 100, 1000]) {
      const a = Array.from({ length: steps + 1 }, (_, i) => i * i);
      a.forEach((element, rank) => assertStrictEquals(Bulk.quantile(a, rank / steps), element));
    }
    assertStrictEquals(Bulk.quantile([...Array(8).fill(1), ...Array(93).fill(Infinity)], 0.07), 1);
  });

  it("is right at the ends of the doubles", () => {
    const { MAX_VALUE } = Number;
    assertStrictEquals(Bulk.quantile([-MAX_VALUE, MAX_VALUE], 0.5), 0);
    assertStrictEquals(Bulk.quantile([1, 2, Infinity], 0.5), 2);
    assertStrictEquals(Bulk.quantile([1, Infinity, Infinity], 0.75), Infinity);
    assertStrictEquals(Bulk.quantile([-Infinity, 1], 0.9), -Infinity);
    assertStrictEquals(Bulk.quantile([-Infinity, Infinity], 0.5), NaN);
    assertStrictEquals(Bulk.quantile([-0, 0, -0], 0.5), 0);
  });

  it("gives NaN for no elements, or with a NaN among them", () => {
    for (const a of [[], [NaN, 1, 2], [1, 2, NaN]]) assertStrictEquals(Bulk.quantile(a, 0), NaN);
  });

  it("refuses a p outside 0 to 1, and what is not numbers", () => {
    for (const p of [-0.1, 50, NaN]) {
      assertThrows(() => Bulk.quantile([], p), RangeError, "a number from 0 to 1");
    }
    assertThrows(() => Bulk.quantile([1], "0.5"), TypeError);
    assertThrows(() => Bulk.quantile([1, "2"], 0.5), TypeError, "a number");
    assertThrows(() => Bulk.quantile("12", 0.5), TypeError, "an array");
  });
});

describe("Bulk.quantiles", () => {
  it("gives each quantile of every kind of array in the order asked, and leaves it as it is", () => {
    for (const Kind of [Array, ...CLASSES]) {
      const a = Kind.of(40, 10, 30, 20);
      assertEquals(Bulk.quantiles(a, [1, 0.25, 0, 0.25]), [40, 17.5, 10, 17.5]);
      assertEquals(Bulk.quantiles(a, Float64Array.of(0.5)), [25]);
      assertEquals([Bulk.quantiles(a, []), [...a]], [[], [40, 10, 30, 20]]);
    }
  });

  it("gives what quantile gives, also with ties, infinities and zeros of both signs", () => {
    const elements = [anyBits, fc.constantFrom(-Infinity, -1, -0, 0, 2, Infinity)];
    const arrays = fc.oneof(...elements.map((x) => fc.array(x, { maxLength: 700, size: "max" })));
    const ps = fc.array(fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100));
    forAll([arrays, ps], (a, ps) => {
      assertSame(Bulk.quantiles(a, ps), ps.map((p) => Bulk.quantile(a, p)));
    }, 300);
  });

  it("gives NaN for each with no elements, or with a NaN among them", () => {
    for (const a of [[], [1, NaN]]) assertEquals(Bulk.quantiles(a, [0, 1]), [NaN, NaN]);
  });

  it("refuses what is not a list of shares", () => {
    assertThrows(() => Bulk.quantiles([], [0.5, 95]), RangeError, "quantile 95");
    assertThrows(() => Bulk.quantiles([1], Array(2)), TypeError, "quantile undefined");
    assertThrows(() => Bulk.quantiles([1], 0.5), TypeError, "a list of numbers from 0 to 1");
    assertThrows(() => Bulk.quantiles([1, "2"], [0, 1]), TypeError, "a number");
  });
});
