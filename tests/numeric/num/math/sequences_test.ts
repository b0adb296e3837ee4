import { F64, Num } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../../support/oracle.ts";
import { forAll, shortDecimal } from "../../../support/property.ts";

describe("ranges", () => {
  it("have the length and values that decimal.js counts", () => {
    forAll(
      [shortDecimal, shortDecimal.filter(Boolean), fc.nat(60), fc.boolean()],
      (start, step, halves, inclusive) => {
        const at = (i) => Decimal.mul(step, i).plus(start);
        if (at(halves / 2).abs().plus(Math.abs(start)).plus(Math.abs(step)).gt(1e5)) return;
        const count = inclusive ? Math.floor(halves / 2) + 1 : Math.ceil(halves / 2);
        assertEquals(
          Num.range(start, at(halves / 2).toNumber(), { step, inclusive }),
          Array.from({ length: count }, (_, i) => at(i).toNumber() + 0),
        );
      },
      3000,
    );
    assertEquals(Num.range(0, 2.1, { step: 0.7 }), [0, 0.7, 1.4]);
  });

  it("follow binary steps where the operands do not scale", () => {
    forAll([fc.integer({ min: 1, max: 300 }), fc.boolean()], (parts, inclusive) => {
      const [end, step] = [Math.PI * 7, Math.PI * 7 / parts];
      const expected = [];
      for (let i = 0; inclusive ? i * step <= end : i * step < end; i++) expected.push(i * step);
      assertEquals(Num.range(0, end, { step, inclusive }), expected);
    });
    assertEquals(Num.range(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3]);
    assertEquals(Num.range(F64.MIN, F64.MAX, { step: F64.MAX }), [F64.MIN, 0]);
  });

  it("count toward the end, and give nothing for a step that points away", () => {
    assertEquals([
      Num.range(3, 0),
      Num.rangeStep(0, 5, -1),
      Num.rangeInclusive(2, 2),
      Num.range(2, 2),
    ], [[3, 2, 1], [], [2], []]);
  });

  it("refuse oversized and faulty requests at once", () => {
    for (
      const make of [
        () => Num.range(0, 2 ** 25 + 1),
        () => Num.rangeStep(0, 1, 5e-324),
        () => Num.times(1e9, Number),
        () => Num.sequence(-1),
      ]
    ) {
      assertThrows(make, RangeError, "33554432");
    }
    for (const args of [[0, 1, 0], [NaN, 1, 1], [0, Infinity, 1], [2 ** 54, 2 ** 54 + 8, 1]]) {
      assertThrows(() => Num.rangeStep(...args), RangeError, "Cannot count");
    }
    assertThrows(() => Num.range(0, 10, 2), TypeError, "step");
  });
});
