import { F32, F64, I64, I8, Random, U32, U64, U8 } from "@plumbline/std";
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runProgram } from "../support/process.ts";
import { finite, forAll } from "../support/property.ts";
import { nextWord } from "../../numeric/random/_xoshiro.ts";

const draws = (count, draw) => Array.from({ length: count }, () => draw());
const distinct = (values) => [...new Set(values)].sort((a, b) => Number(a - b));

function assertShare(values, holds, share) {
  const actual = values.filter(holds).length / values.length;
  assert(Math.abs(actual - share) < 0.025, `a share of ${actual}, not ${share}`);
}

describe("Random", () => {
  // The expected values come from a separate C program of the published algorithms. They are a
  // format: no release may change them.
  it("gives the pinned sequences", () => {
    const source = Int32Array.of(1, 2, 3, 4);
    assertEquals(draws(5, () => nextWord(source)), [
      11520,
      0,
      5927040,
      70819200,
      2031721883,
    ]);
    const words = [1776835114, 4165204688, 17111135, 2317295270];
    assertEquals(draws(4, Random.create(42).u32), words);
    assertEquals([...Random.create(42).fill(new Uint32Array(4))], words);
    assertEquals(Random.create(-1).u32(), 477689756);
    const random = Random.create(42);
    assertEquals([random.float(), random.int(1, 7), random.int(0, 1e12)], [
      0.41370199670185492,
      6,
      719632806569,
    ]);
    assertEquals(Random.create(42).shuffle([0, 1, 2, 3, 4]), [1, 3, 2, 0, 4]);
    Random.seed(42);
    assertEquals(
      [U8.getRandom(), F32.getRandom(), U64.getRandom()],
      [words[0] % 256, (words[1] >>> 8) / 2 ** 24, BigInt(words[2]) << 32n | BigInt(words[3])],
    );
  });

  it("differs from run to run until it is seeded", () => {
    const run = () =>
      runProgram(Deno.execPath(), [
        "eval",
        'import { U64 } from "./mod.ts"; console.log(U64.getRandom())',
      ]).stdout;
    assertMatch(run(), /\d{5}/);
    assert(run() !== run());
  });

  it("int() has no bias, up to the whole safe range", () => {
    const random = Random.create(1);
    const { MAX_SAFE_INTEGER: safe } = Number;
    for (
      const [min, max] of [[0, 3 * 2 ** 30], [0, 3 * 2 ** 51], [-safe, safe], [-(2 ** 52), safe]]
    ) {
      const values = draws(10_000, () => random.int(min, max));
      assert(values.every((value) => Number.isSafeInteger(value) && value >= min && value < max));
      assertShare(values, (value) => value % 2 === 0, 1 / 2);
      assertShare(values, (value) => value < min + (max - min) / 3, 1 / 3);
    }
  });

  it("shuffle() gives each order equally often", () => {
    const random = Random.create(2);
    const orders = draws(12_000, () => random.shuffle([..."abc"]).join(""));
    for (const order of ["abc", "acb", "bac", "bca", "cab", "cba"]) {
      assertShare(orders, (o) => o === order, 1 / 6);
    }
  });

  it("fill() covers each array type's range", () => {
    const random = Random.create(3);
    const middles = [
      [Uint8ClampedArray, 128],
      [Int16Array, 0],
      [Float16Array, 0.5],
      [Float32Array, 0.5],
      [Float64Array, 0.5],
      [BigUint64Array, 2n ** 63n],
    ];
    for (const [Type, middle] of middles) {
      const values = [...random.fill(new Type(10_000))];
      assertShare(values, (value) => value < middle, 1 / 2);
      if (middle === 0.5) assert(values.every((value) => value >= 0 && value < 1));
    }
  });

  it("refuses faulty arguments", () => {
    assertThrows(() => Random.create(1.5), RangeError, "a safe integer");
    assertThrows(() => Random.seed(1n), TypeError);
    assertThrows(() => Random.create(1).int(5, 5), RangeError);
    assertThrows(() => Random.create(1).fill([1]), TypeError, "a typed array");
    assertThrows(() => Random.create(1).shuffle("abc"), TypeError, "an array");
  });
});

describe("getRandomFromRange()", () => {
  const from = (type, min, max) => draws(6000, () => type.getRandomFromRange(min, max));

  it("draws just the type's values in the range", () => {
    Random.seed(4);
    assertEquals(distinct(from(U8, 253, 256)), [253, 254, 255]);
    assertEquals(distinct(from(I8, -1.5, 1.5)), [-1, 0, 1]);
    assertEquals(distinct(from(U8, -9, 2)), [0, 1]);
    assertEquals(distinct(from(U64, U64.MAX - 1n, U64.MAX + 9n)), [U64.MAX - 1n, U64.MAX]);
    assertEquals(distinct(from(F32, 2 ** 24, 2 ** 24 + 4)), [2 ** 24, 2 ** 24 + 2]);
    assertEquals(distinct(from(F64, 0, 1e-323)), [0, 5e-324]);
  });

  it("has no bias", () => {
    Random.seed(5);
    assertShare(from(U32, 0, 3 * 2 ** 30), (value) => value < 2 ** 30, 1 / 3);
    assertShare(from(U64, 0n, 3n << 62n), (value) => value < 1n << 62n, 1 / 3);
    assertShare(from(F64, F64.MIN, F64.MAX), (value) => value < F64.MIN / 2, 1 / 4);
    assertShare(from(F64, 1, 1 + 2 ** -51), (value) => value === 1, 1 / 2);
  });

  it("gives from(min) for an empty range", () => {
    assertEquals([
      U8.getRandomFromRange(300, 2),
      I64.getRandomFromRange(5n, 5n),
      F64.getRandomFromRange(2, 1),
    ], [255, 5n, 2]);
    assertEquals(F32.getRandomFromRange(1 + 1e-10, 1 + 2e-10), 1);
  });

  it("keeps floats inside any range", () => {
    forAll([finite, finite], (a, b) => {
      const value = F64.getRandomFromRange(a, b);
      assert(a < b ? value >= a && value < b : value === a);
    }, 3000);
  });
});
