import { Num } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { finite, forAll, neighbour } from "../../support/property.ts";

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

  it("follow binary floating point elsewhere", () => {
    assertEquals([Num.mod(1e300, 7), Num.mod(Infinity, 3), Num.mod(5, Infinity)], [
      1e300 % 7,
      NaN,
      5,
    ]);
    assertEquals(Num.wrap(1e300, 1, 8), Number((BigInt(1e300) - 1n) % 7n) + 1);
  });

  it("stay inside their interval", () => {
    assertEquals(Num.mod(-1e-20, 3), neighbour(3, -1));
    forAll([finite, finite, finite], (value, a, b) => {
      if (a) assert(Num.mod(value, a) >= 0 && Num.mod(value, a) < Math.abs(a));
      if (a < b) assert(Num.wrap(value, a, b) >= a && Num.wrap(value, a, b) < b);
    }, 20_000);
  });
});
