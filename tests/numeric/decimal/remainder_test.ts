import { Num } from "@plumbline/std";
import { modulo } from "@plumbline/std/number";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { isMultiple } from "../../../numeric/decimal/_remainder.ts";
import { areDecimal, nearBound, written } from "../../support/decimals.ts";
import { Decimal } from "../../support/oracle.ts";
import { finite, forAll, neighbour } from "../../support/property.ts";

function agrees(value, a, b) {
  if (a === b) return;
  const [min, max] = [Math.min(a, b), Math.max(a, b)];
  const wrapped = (areDecimal(value, min, max) ? inDecimal : inBinary)(value, min, max);
  const actual = Num.wrap(value, min, max);
  if (wrapped < max) assertStrictEquals(actual, wrapped + 0);
  else assert(actual < max);
}

function inDecimal(value, min, max) {
  const width = Decimal.sub(max, min);
  return Decimal.sub(value, Decimal.sub(value, min).div(width).floor().times(width)).toNumber();
}

function inBinary(value, min, max) {
  if (value >= min && value < max) return value;
  const width = max - min;
  const lifted = (rest) => rest < 0 ? rest + width : rest;
  return min + lifted(lifted(value % width) - lifted(min % width));
}

describe("remainders", () => {
  const operand = fc.tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 0, max: 9 }));
  const safe = fc.maxSafeInteger().map((n) => [n, 0]);

  it("are exact in decimal where the operands scale to safe integers", () => {
    const any = fc.oneof(operand, operand, safe);
    forAll([any, any, any, fc.integer({ min: -40, max: 20 })], (...args) => {
      const shift = args.pop();
      const texts = args.map(([n, exponent]) => new Decimal(`${n}e${exponent + shift}`));
      const [value, low, high] = texts.map(Number);
      if (texts.some((text) => !text.eq(text.toNumber())) || low >= high) return;
      const expected = texts[0].minus(low).div(texts[2].minus(low)).floor().times(
        texts[2].minus(low),
      ).neg().plus(value).toNumber();
      if (expected < high) assertStrictEquals(Num.wrap(value, low, high), expected + 0);
    }, 4000);
    assertEquals([Num.mod(0.7, 0.1), Num.mod(-7, -3), Num.mod(1e23, 1e22), Num.mod(-0, 3)], [
      0,
      2,
      0,
      0,
    ]);
  });

  it("are exact in decimal for operands of up to 15 digits, at any exponents", () => {
    const short = fc.oneof(written(1, 15, -323, 307), written(1, 15, -10, 17));
    forAll([short, short, short], agrees, 1500);
    assertEquals([Num.mod(1e14, 0.01), modulo(-1e14, -0.03), Num.mod(1e300, 3)], [0, -0.01, 1]);
    assertEquals([Num.mod(1e300, 7), Num.wrap(1e300, 1, 8)], [Number(10n ** 300n % 7n), 1]);
  });

  it("are decimal for longer operands that scale to safe integers, and binary for the rest", () => {
    const long = fc.oneof(written(15, 17, -1, 3), written(15, 17, -10, 17), nearBound);
    const end = fc.oneof(fc.constantFrom(0, 1, 360, -180, -850, 900, 0.1, Num.TAU, -Num.PI), long);
    forAll([long, end, end], agrees, 6000);
    forAll([long, end.map(Math.abs).filter(Boolean)], (value, end) => agrees(value, 0, end), 3000);
    assertEquals([Num.mod(Infinity, 3), Num.mod(5, Infinity)], [NaN, 5]);
    assertEquals(Num.wrap(2 ** 1000, 1, 8), Number((2n ** 1000n - 1n) % 7n) + 1);
  });

  it("are decimal with a 16-digit end just while the value scales along with it", () => {
    const ratio = fc.double({ min: -12, max: 12, noNaN: true });
    forAll(
      [written(16, 16, -2, 3), ratio, fc.integer({ min: 1, max: 16 })],
      (end, ratio, digits) => {
        const value = Number((end * ratio).toPrecision(digits));
        agrees(value, 0, end);
        agrees(value, -end, end);
      },
      3000,
    );
    assertEquals(Num.mod(9.005, 1.000000000000001), 0.004999999999991);
  });

  it("are exact where a safe integer is further than the safe range from its interval", () => {
    const far = fc.integer({ min: 2 ** 52, max: Number.MAX_SAFE_INTEGER - 100 });
    forAll([far, far, fc.integer({ min: 1, max: 100 })], (value, distance, width) => {
      agrees(value, -distance, width - distance);
      agrees(-value, distance, distance + width);
    });
  });

  it("stay inside their interval", () => {
    // The exact remainder, 8.000000000000001, shares its double with the divisor.
    assertEquals(Num.mod(-1e-15, 8.000000000000002), 8);
    assertEquals(Num.mod(-1e-20, 3), neighbour(3, -1));
    forAll([finite, finite, finite], (value, a, b) => {
      if (a) assert(Num.mod(value, a) >= 0 && Num.mod(value, a) < Math.abs(a));
      if (a < b) assert(Num.wrap(value, a, b) >= a && Num.wrap(value, a, b) < b);
    }, 20_000);
  });
});

describe("isMultiple()", () => {
  it("is exact in decimal for operands of up to 15 digits, at any exponents", () => {
    const step = fc.oneof(written(1, 2, -323, 307), written(1, 7, -10, 10));
    const count = fc.oneof(written(1, 2, 0, 300), written(1, 7, -1, 8));
    forAll([step, count], (step, count) => {
      const value = Decimal.mul(step, count).toNumber();
      if (!Number.isFinite(value) || !areDecimal(value, step)) return;
      assertEquals(isMultiple(value, step), Decimal.mod(value, step).isZero());
    }, 3000);
    assertEquals([isMultiple(1e8, 1e-8), isMultiple(1e300, 3), isMultiple(0, 0.3)], [
      true,
      false,
      true,
    ]);
    assertEquals([isMultiple(5e-323, 2.5e-323), isMultiple(5.4e-323, 5e-324)], [true, false]);
    assertEquals([isMultiple(1e308, 1e-300), isMultiple(1e-310, 1e-322)], [true, true]);
  });

  it("takes a longer value as a multiple if its bits are one, or its digits of a broken step", () => {
    assert(isMultiple(2 ** 60, 1024) && isMultiple(2 * Num.TAU, Num.TAU));
    assert(isMultiple(Number.MAX_SAFE_INTEGER, 0.1) && isMultiple(123456789012345.67, 0.01));
    assert(!isMultiple(2 ** 60, 5) && !isMultiple(0.1 + 0.2, 0.1));
    assert(!isMultiple(2 ** 52 + 1, 2) && !isMultiple(4503599627370495.5, 0.4));
  });
});
