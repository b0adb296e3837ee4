import { Bulk } from "@plumbline/std";
import { assert, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll } from "../../support/property.ts";
import { itWithVectors } from "../../support/vectors.ts";
import { exactly, nearest, totalOf } from "./_exact.ts";
import { CLASSES, random } from "./_model.ts";

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

/** The correlation from exact totals; NaN for constant data. */
function correlationOf(a, b) {
  const [x, y] = [a, b].map((array) => Array.from(array, exactly));
  const moment = (u, v) =>
    BigInt(u.length) * totalOf(u.map((each, i) => each * v[i])) - totalOf(u) * totalOf(v);
  const [xy, squares] = [moment(x, y), moment(x, x) * moment(y, y)];
  return squares === 0n ? NaN : (xy < 0n ? -1 : 1) * Math.sqrt(nearest(xy * xy, squares));
}

function assertAccurate(a, b) {
  const [actual, expected] = [Bulk.correlation(a, b), correlationOf(a, b)];
  if (Number.isNaN(expected)) return assertStrictEquals(actual, NaN);
  const isClose = Math.abs(actual - expected) <= 3 * Number.EPSILON;
  assert(isClose && Math.abs(actual) <= 1, `${actual} is not ${expected}`);
}

describe("Bulk.correlation", () => {
  it("takes any two kinds of array", () => {
    const kinds = [Array, ...CLASSES];
    for (const One of kinds) {
      for (const Other of kinds) {
        assertStrictEquals(Bulk.correlation(One.of(1, 2, 3), Other.of(10, 30, 20)), 0.5);
      }
    }
  });

  it("is accurate on long arrays, under any offset", () => {
    for (const offset of [0, 1e9, -1e15]) {
      const noise = many(9001, () => random.normal());
      const a = noise.map((x) => offset + x);
      assertAccurate(a, Float64Array.from(noise, (x) => random.normal(-x - offset)));
      assertAccurate(a, Int32Array.from(noise, (x) => 1e8 * x));
    }
  });

  it("is accurate for numbers of any size, and never outside -1 to 1", () => {
    const ofOneSize = fc.integer({ min: -1074, max: 992 }).chain((exponent) =>
      fc.array(fc.integer().map((x) => x * 2 ** exponent), { minLength: 6, maxLength: 6 })
    );
    const array = fc.oneof(ofOneSize, fc.array(anyBits, { minLength: 6, maxLength: 6 }));
    forAll([array, array], (a, b) => {
      assertAccurate(a, b);
      assertAccurate(a, a.map((x) => -0.3 * x));
      if (new Set(a).size > 1) assertStrictEquals(Bulk.correlation(a, a), 1);
    }, 300);
  });

  itWithVectors(
    "is accurate on NIST's data, each beside its next",
    "nist_strd.tsv",
    9,
    (...row) => {
      const a = row[4].split(" ").map(Number);
      assertAccurate(a.slice(0, -1), a.slice(1));
    },
  );

  it("is NaN for constant data, too few elements, or one that is not finite", () => {
    for (const a of [[], [1], [0.1, 0.1, 0.1], [0, -0], [1e300, 1e300], [1, NaN], [1, Infinity]]) {
      const rising = a.map((_, i) => i);
      assertStrictEquals(Bulk.correlation(a, rising), NaN);
      assertStrictEquals(Bulk.correlation(rising, a), NaN);
    }
  });

  it("refuses unequal lengths, and what is not numbers", () => {
    assertThrows(() => Bulk.correlation([1, 2], [1]), RangeError, "length 1: expected length 2");
    assertThrows(() => Bulk.correlation([1, 2], [1, "2"]), TypeError, "expected a number");
    assertThrows(() => Bulk.correlation([1, 2]), TypeError, "an array");
  });
});
