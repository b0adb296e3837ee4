import { Bulk, F64 } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";
import { itWithVectors } from "../../support/vectors.ts";
import { exactly, nearest, ONE, totalOf } from "./_exact.ts";
import { BACKEND, CLASSES, fillMixed, isFloat, PLACES, random, rangeOf, viewIn } from "./_model.ts";

const { MAX_VALUE, MIN_VALUE, EPSILON } = Number;

const exactSum = (a) => totalOf(Array.from(a, exactly));
const exactDot = (a, b) => totalOf(Array.from(a, (x, i) => exactly(x) * exactly(b[i])));
const dotOf = (a, b) => nearest(exactDot(a, b), ONE * ONE);
const meanOf = (a) => nearest(exactSum(a), ONE * BigInt(a.length));

function varianceOf(a) {
  const n = BigInt(a.length);
  return nearest(n * exactDot(a, a) - exactSum(a) ** 2n, n * (n - 1n) * ONE * ONE);
}

/** Allows so many roundings of the result, and a further `slack`. */
function assertClose(actual, expected, roundings, slack = 0) {
  const allowed = roundings * Math.max(MIN_VALUE, EPSILON * Math.abs(expected)) + slack;
  const isClose = Number.isFinite(expected) && Math.abs(actual - expected) <= allowed;
  assert(actual === expected || isClose, `${actual} is not ${expected}`);
}

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

for (const [place, allocator] of Object.entries(PLACES)) {
  describe(`Bulk's statistics on ${BACKEND}, among ${place}`, () => {
    for (const Type of CLASSES) {
      it(`equal exact arithmetic on ${Type.name}`, () => {
        const allocate = allocator();
        for (const length of [2, 255, 511, 513, 4111]) {
          const [a, b] = [0, 1].map(() => fillMixed(viewIn(allocate, Type, length)));
          if (isFloat(Type)) {
            for (const x of [a, b]) x.set(many(length, () => random.normal(3, 9)));
          }
          assertStrictEquals(Bulk.sum(a), nearest(exactSum(a), ONE));
          assertStrictEquals(Bulk.mean(a), meanOf(a));
          assertStrictEquals(Bulk.dot(a, b), dotOf(a, b));
          assertStrictEquals(Bulk.dot(a, a), dotOf(a, a));
          const variance = varianceOf(a);
          assertClose(Bulk.variance(a), variance, 4);
          assertClose(Bulk.deviation(a), Math.sqrt(variance), 4);
        }
      });

      it(`find the ends of ${Type.name}, wherever they are`, () => {
        const [min, max] = rangeOf(Type);
        const a = viewIn(allocator(), Type, 70_003);
        for (const at of [0, 1, 15, 16, 4095, 4096, 16_384, 65_535, 65_536, 69_999, 70_002]) {
          const extentWith = (value) => Bulk.extent(a.fill(5).fill(value, at, at + 1));
          assertEquals([extentWith(min), extentWith(max)], [[min, 5], [5, max]], `at ${at}`);
          if (!isFloat(Type)) continue;
          assertEquals(extentWith(NaN), [NaN, NaN]);
          assertSame(Bulk.extent(a.fill(0).fill(-0, at, at + 1)), [-0, 0]);
          assertSame(Bulk.extent(a.fill(-0).fill(0, at, at + 1)), [-0, 0]);
        }
      });
    }

    it("total the largest integers of each type without wrapping", () => {
      const length = 200_003;
      for (const Type of CLASSES.filter((Type) => !isFloat(Type))) {
        const a = allocator()(Type, length);
        for (const value of rangeOf(Type)) {
          a.fill(value);
          assertStrictEquals(Bulk.sum(a), value * length);
          assertStrictEquals(Bulk.dot(a, a), Number(BigInt(value) ** 2n * BigInt(length)));
        }
      }
    });
  });
}

describe(`Bulk's statistics on ${BACKEND}`, () => {
  it("sum without clamping or losing small terms", () => {
    for (const Type of CLASSES.filter((Type) => !isFloat(Type))) {
      const a = fillMixed(new Type(70_001));
      assertEquals(Bulk.sum(a), Number(a.reduce((total, x) => total + BigInt(x), 0n)));
    }
    assertEquals(Bulk.sum(new Float64Array(1e6).fill(0.1)), 1e5);
    assertEquals(Bulk.sum(Float64Array.of(1, 1e100, 1, -1e100)), 2);
    assertEquals(Bulk.sum(Float64Array.of(F64.MAX, F64.MAX, F64.MIN)), F64.MAX);
    assertEquals([[1, Infinity], [NaN], []].map((a) => Bulk.sum(new Float32Array(a))), [
      Infinity,
      NaN,
      0,
    ]);
  });

  it("sum 32-bit floats of any size as they sum the same doubles", () => {
    forAll([fc.array(fc.float({ noNaN: true }))], (a) => {
      assertStrictEquals(Bulk.sum(Float32Array.from(a)), Bulk.sum(a));
    });
    assertStrictEquals(Bulk.sum(Float32Array.of(1, 3e38, 1, -3e38)), 2);
  });

  it("are accurate under a large offset", () => {
    assertStrictEquals(Bulk.variance([1e9 + 1, 1e9 + 2, 1e9 + 3]), 1);
    assertStrictEquals(Bulk.variance([2 ** 52, 2 ** 52 + 1]), 0.5);
    assertStrictEquals(Bulk.dot([1e9 + 1, 1e9], [1e9 - 1, -1e9]), -1);
    for (const offset of [1e6, -1e12, 1e15]) {
      const a = many(1000, () => random.normal(offset));
      assertStrictEquals(Bulk.mean(a), meanOf(a));
      assertClose(Bulk.variance(a), varianceOf(a), 4);
    }
  });

  it("are accurate where the first elements are unlike the rest", () => {
    const shapes = [
      (i) => i * 0.1,
      (i) => i < 64 ? 0 : Math.PI,
      (i) => i < 64 ? 0 : 1e9 + 0.1,
      (i) => i < 64 ? 0 : i % 5 === 0 ? 0.1 : 0,
      (i) => i < 64 ? 0 : i % 70 === 0 ? 0.1 : 0,
      (i) => i === 0 ? 1e12 : random.float(),
    ];
    for (const shape of shapes) {
      const a = many(20_000, shape);
      assertClose(Bulk.variance(a), varianceOf(a), 4);
    }
  });

  it("are accurate for numbers of any size, in a list as in a Float64Array", () => {
    const ofOneSize = fc.tuple(
      fc.array(fc.integer(), { minLength: 2 }),
      fc.integer({ min: -1074, max: 992 }),
    ).map(([integers, exponent]) => integers.map((x) => x * 2 ** exponent));
    forAll([fc.oneof(ofOneSize, fc.array(anyBits, { minLength: 2 }))], (a) => {
      // Working with twice the digits leaves this much where large terms cancel.
      const slack = Math.max(...a.map(Math.abs)) * 2 ** -96;
      assertClose(Bulk.sum(a), nearest(exactSum(a), ONE), 1, slack);
      assertClose(Bulk.mean(a), meanOf(a), 1, slack);
      assertClose(Bulk.variance(a), varianceOf(a), 4);
      assertSame(Bulk.extent(a), [Math.min(...a), Math.max(...a)]);
      for (const name of ["sum", "mean", "variance", "deviation"]) {
        assertStrictEquals(Bulk[name](Float64Array.from(a)), Bulk[name](a));
      }
    }, 300);
  });

  it("give an accurate dot product of numbers of any size", () => {
    forAll([fc.array(fc.tuple(anyBits, anyBits), { maxLength: 4 })], (pairs) => {
      const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      assertClose(Bulk.dot(a, b), dotOf(a, b), 4);
    });
    assertStrictEquals(Bulk.dot([1e200, 1e200], [1e200, -1e200]), 0);
    assertStrictEquals(Bulk.dot([MAX_VALUE, MAX_VALUE, MAX_VALUE], [1, 1, -1]), MAX_VALUE);
    assertStrictEquals(Bulk.dot([2 ** 1020, 1], [2 ** -1020, 2]), 3);
  });

  it("give a deviation whose square is beyond the doubles", () => {
    for (const size of [2 ** 1000, 2 ** -1000, (1 + 2 ** -20) * 2 ** -530, MIN_VALUE]) {
      assertStrictEquals(Bulk.deviation([size, 3 * size, 5 * size]), 2 * size);
    }
    assertStrictEquals(Bulk.deviation([-MAX_VALUE, 0, MAX_VALUE]), MAX_VALUE);
  });

  it("give equal values as their mean, with no variance", () => {
    forAll([anyBits, fc.integer({ min: 2, max: 300 })], (value, length) => {
      const a = Array(length).fill(value);
      assertSame([Bulk.mean(a), Bulk.variance(a), Bulk.deviation(a)], [value + 0, 0, 0]);
    });
  });

  it("multiply arrays of different kinds", () => {
    const kinds = [Array, ...CLASSES];
    for (const One of kinds) {
      for (const Other of kinds) assertStrictEquals(Bulk.dot(One.of(1, 2), Other.of(30, 40)), 110);
    }
  });

  it("give NaN for too few elements, or with a NaN among them", () => {
    for (const a of [[], new Uint8Array(0), [1, NaN, 2], Float32Array.of(NaN, Infinity)]) {
      assertEquals([Bulk.mean(a), Bulk.variance(a), Bulk.deviation(a)], [NaN, NaN, NaN]);
      assertEquals(Bulk.extent(a), [NaN, NaN]);
      assertSame([Bulk.sum(a), Bulk.dot(a, a)], a.length === 0 ? [0, 0] : [NaN, NaN]);
    }
    assertEquals([Bulk.mean([4]), Bulk.variance([4]), Bulk.deviation([4])], [4, NaN, NaN]);
  });

  it("put -0 below 0 in the extent of a list", () => {
    for (const a of [[0, -0], [-0, 0], [0, -0, 0]]) assertSame(Bulk.extent(a), [-0, 0]);
  });

  itWithVectors("agree with NIST's certified values", "nist_strd.tsv", 9, (name, ...row) => {
    const [mean, deviation, digits] = row.map(Number);
    const list = row[3].split(" ").map(Number);
    for (const a of [list, Float64Array.from(list)]) {
      // The certified values have 15 digits, of which the last is rounded.
      assertStrictEquals(Number(Bulk.mean(a).toPrecision(15)), mean, name);
      assertClose(Bulk.deviation(a), deviation, 0, deviation * 10 ** -digits);
      assertClose(Bulk.variance(a), varianceOf(a), 4);
    }
  });

  it("follow an infinity where it decides the result", () => {
    assertStrictEquals(Bulk.sum([MAX_VALUE, MAX_VALUE, -Infinity]), -Infinity);
    assertStrictEquals(Bulk.mean([1, Infinity]), Infinity);
    assertStrictEquals(Bulk.mean([-Infinity, Infinity]), NaN);
    assertStrictEquals(Bulk.variance([Infinity, Infinity]), NaN);
    assertStrictEquals(Bulk.dot([1e200, Infinity], [1e200, -1]), -Infinity);
    assertStrictEquals(Bulk.dot([Infinity], [0]), NaN);
    assertEquals(Bulk.extent([Infinity]), [Infinity, Infinity]);
  });

  it("refuse what is not numbers, and change nothing", () => {
    const calls = [
      Bulk.sum,
      Bulk.mean,
      Bulk.variance,
      Bulk.deviation,
      Bulk.extent,
      (a) => Bulk.dot(a, a),
    ];
    for (const call of calls) {
      for (const a of [null, undefined, "12", new Set([1]), new BigInt64Array(2)]) {
        assertThrows(() => call(a), TypeError, "an array or a typed array of numbers");
      }
      for (const a of [[1, "2"], [null], Array(2), [NaN, 1n]]) {
        assertThrows(() => call(a), TypeError, "expected a number");
      }
      const huge = Float64Array.of(MAX_VALUE, MAX_VALUE, 1);
      call(huge);
      assertEquals([...huge], [MAX_VALUE, MAX_VALUE, 1]);
    }
    assertThrows(() => Bulk.dot([1, 2], [1]), RangeError, "length 1: expected length 2");
  });
});
