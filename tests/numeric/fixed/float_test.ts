import { F32, F64, Random } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, stored } from "../../support/oracle.ts";
import { anyBits, forAll, shortDecimal } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";

const OPERATIONS = {
  from: (a) => a,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  pow: (a, b) => a ** b,
  neg: (a) => -a,
  ...Object.fromEntries(
    ["abs", "min", "max", "sin", "cos", "tan", "log", "exp"].map((f) => [f, Math[f]]),
  ),
};
const operand = fc.oneof(fc.double(), fc.float(), shortDecimal);

describe("fixed-width floats", () => {
  for (
    const [type, Store, max] of [[F32, Float32Array, 3.4028234663852886e38], [
      F64,
      Float64Array,
      Number.MAX_VALUE,
    ]]
  ) {
    it(`F${type.BITS} rounds as the engine does, then saturates`, () => {
      assertSame([type.MIN, type.MAX], [-max, max]);
      forAll([operand, operand], (a, b) => {
        for (const [name, operation] of Object.entries(OPERATIONS)) {
          const [raw] = Store.of(operation(a, b));
          const expected = Number.isFinite(raw)
            ? raw
            : Number.isNaN(raw)
            ? 0
            : Math.sign(raw) * max;
          assertStrictEquals(type[name](a, b), expected, name);
          const checked = type["checked" + name[0].toUpperCase() + name.slice(1)];
          if (checked) assertStrictEquals(checked(a, b), Number.isFinite(raw) ? raw : null, name);
        }
        assertSame(type.is(a), Number.isFinite(a) && Store.of(a)[0] === a);
      }, 2000);
    });
  }

  it("give the documented examples", () => {
    assertSame([F64.mod(5.5, 2), F64.pow(4, 0.5), F64.div(1, 0), F32.tryFrom(0.1)], [
      1.5,
      2,
      F64.MAX,
      null,
    ]);
  });

  it("shift by any count with one rounding", () => {
    assertSame([F64.shl(5e-324, 1074), F64.shr(2 ** 1023, 2097), F64.shl(0, Infinity)], [
      1,
      5e-324,
      0,
    ]);
    assertSame([F32.shl(1, 200), F64.shl(1, NaN), F64.shr(3, 1)], [F32.MAX, 0, 1.5]);
    forAll([anyBits, fc.integer({ min: -2200, max: 2200 })], (x, count) => {
      const expected = stored(x).times(Decimal.pow(2, count)).toNumber();
      assert(F64.shl(x, count) === Math.max(F64.MIN, Math.min(F64.MAX, expected)));
    }, 200);
  });

  it("turn NaN into 0, which the checked members report", () => {
    assertSame([F64.from(NaN), F64.div(0, 0), F64.log(-1), F32.add(NaN, 1)], [0, 0, 0, 0]);
    assertSame([F64.checkedDiv(0, 0), F32.checkedAdd(NaN, 1)], [null, null]);
  });

  it("clamp NaN into the bounds", () => {
    for (const { clamp } of [F32, F64]) {
      assertSame([clamp(NaN, 1, 3), clamp(NaN, -3, -1), clamp(NaN, -1, 1)], [1, -1, 0]);
      assertSame([clamp(-0, -1, 1), clamp(2, NaN, 3)], [-0, 0]);
    }
  });

  it("draw every value of a narrow range but its open end", () => {
    Random.seed(1);
    const ranges = [
      [F64, 1, 2 ** -52],
      [F64, 2 ** -1020, 2 ** -1072],
      [F64, 0, Number.MIN_VALUE],
      [F32, 1, 2 ** -23],
      [F32, 0, 2 ** -149],
    ];
    for (const [type, start, gap] of ranges) {
      const draws = Array.from(
        { length: 60 },
        () => type.getRandomFromRange(start, start + 2 * gap),
      );
      assertSame([...new Set(draws)].sort((a, b) => a - b), [start, start + gap]);
    }
  });
});
