import { F32, F64, I64, I8, Random, U32, U64, U8 } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { drawBigInt, drawInteger } from "../../../numeric/random/_draw.ts";
import { seededSource } from "../../../numeric/random/_seed.ts";
import { assertShare, draws } from "../../support/distributions.ts";
import { finite, forAll } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";

const distinct = (values) => [...new Set(values)].sort((a, b) => Number(a - b));

/** A draw below `span` from draws of `bits` bits, by rejection and an exact remainder. */
function modelDraw({ u32 }, bits, span) {
  const size = 1n << bits;
  for (;;) {
    const draw = bits === 32n
      ? BigInt(u32())
      : ((BigInt(u32()) >> (64n - bits)) << 32n) | BigInt(u32());
    if (draw < size - size % span) return draw % span;
  }
}

const spanUpTo = (bits) =>
  fc.oneof(
    fc.bigInt(1n, (1n << bits) - 1n),
    fc.tuple(fc.bigInt(1n, bits - 1n), fc.bigInt(-1n, 1n)).map(([n, step]) => (1n << n) + step),
  );

describe("a draw of an integer", () => {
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

  it("equals the exact model, for spans of every size", () => {
    forAll([fc.integer(), spanUpTo(53n), spanUpTo(64n)], (seed, span, bigSpan) => {
      const [source, model] = [seededSource(seed), Random.create(seed)];
      for (let i = 0; i < 10; i++) {
        const expected = modelDraw(model, span > 1n << 32n ? 53n : 32n, span);
        assertEquals(drawInteger(source, -7, Number(span) - 7), Number(expected) - 7);
        assertEquals(drawBigInt(source, -7n, bigSpan - 7n), modelDraw(model, 64n, bigSpan) - 7n);
      }
    }, 2000);
  });
});

describe("getRandomFromRange()", () => {
  const from = (type, min, max) => draws(6000, () => type.getRandomFromRange(min, max));

  it("draws just the type's values in the range", () => {
    Random.seed(4);
    assertSame(distinct(from(U8, 253, 256)), [253, 254, 255]);
    assertSame(distinct(from(I8, -1.5, 1.5)), [-1, 0, 1]);
    assertSame(distinct(from(U8, -9, 2)), [0, 1]);
    assertSame(distinct(from(U64, U64.MAX - 1n, U64.MAX + 9n)), [U64.MAX - 1n, U64.MAX]);
    assertSame(distinct(from(F32, 2 ** 24, 2 ** 24 + 4)), [2 ** 24, 2 ** 24 + 2]);
    assertSame(distinct(from(F64, 0, 1e-323)), [0, 5e-324]);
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
