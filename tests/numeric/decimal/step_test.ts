import { ceil, floor, Num, round } from "@plumbline/std";
import * as flat from "@plumbline/std/number";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { isMultiple } from "../../../numeric/decimal/_remainder.ts";
import { fraction, multipleOf, nearestFraction, written } from "../../support/decimals.ts";
import { MODES, nearestMultiple } from "../../support/oracle.ts";
import { anyBits, forAll, neighbour, shortDecimal } from "../../support/property.ts";

function agrees(value, [p, q]) {
  for (const roundingMode in MODES) {
    const expected = nearestFraction(value, [p, q], roundingMode);
    assertStrictEquals(round(value, { step: p / q, roundingMode }), expected, roundingMode);
  }
}

describe("a step that is a fraction", () => {
  it("stands for that fraction", () => {
    assertEquals(ceil(8, { step: 1 / 60 }), 8);
    assertEquals(Num.range(0, 360, { step: 360 / 39 }).length, 39);
    assertEquals([flat.ceil(8, 1 / 60), flat.floor(1, 1 / 49), flat.round(0.9, 1 / 3)], [8, 1, 1]);
  });

  it("holds for 1 / n with every n to 1,000", () => {
    for (let n = 1; n <= 1000; n++) {
      const step = 1 / n;
      for (const k of [1, 7, n - 1 || 2, n, 8 * n, 123_457]) {
        const [below, multiple, above] = [k - 1, k, k + 1].map((count) => count / n);
        assert(ceil(multiple, { step }) === multiple && floor(multiple, { step }) === multiple);
        assert(ceil(neighbour(multiple, 1), { step }) === above);
        assert(floor(neighbour(multiple, -1), { step }) === below);
        assert(isMultiple(-multiple, step) && isMultiple(multiple, -step));
        assert(!isMultiple((k + 0.5) / n, step));
      }
      const items = Num.range(0, 1, { step });
      assert(items.length === n && items.every((item, k) => item === k / n));
    }
  });

  it("is found for any terms up to 100,000", () => {
    const extremes = fc.constantFrom([1, 99_999], [1e5, 99_999], [99_999, 1e5 - 2], [1e5, 3], [
      46_368,
      75_025,
    ], [7, 99_991]);
    forAll([fc.oneof(fraction, extremes)], ([p, q]) => {
      assertEquals([floor(p, { step: p / q }), ceil(p, { step: p / q })], [p, p]);
    }, 5000);
  });

  it("is a decimal once a term passes 100,000, and whenever it has up to 10 digits", () => {
    for (const step of [1 / 100_003, 100_001 / 3, neighbour(1 / 3, 1)]) {
      assertEquals(floor(1e6, { step }), nearestMultiple(1e6, step, "floor"));
    }
    // The double of a multiple of 1 / 4, which prints as 1125899906842624.2.
    assertEquals(floor(2 ** 50 + 0.25, { step: 0.25 }), 2 ** 50);
  });

  it("rounds values of every size as exact arithmetic does", () => {
    forAll([fc.oneof(shortDecimal, written(1, 17, 5, 22), anyBits), fraction], agrees, 400);
  });

  it("rounds the doubles of its multiples and ties as those, and their neighbours not", () => {
    const halves = fc.oneof(
      fc.integer({ min: -99, max: 99 }),
      written(1, 17, 8, 17).map(Math.round),
    );
    forAll([halves, fraction, fc.constantFrom(0, 0, 1, -1)], (halves, terms, ulps) => {
      agrees(neighbour(multipleOf(halves / 2, terms), ulps), terms);
    }, 600);
  });
});
