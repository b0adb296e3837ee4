import { F64, Num } from "@plumbline/std";
import { assert, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { areDecimal, fraction, multipleOf, nearBound, written } from "../../../support/decimals.ts";
import { Decimal } from "../../../support/oracle.ts";
import { anyBits, forAll, neighbour, shortDecimal } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("ranges", () => {
  it("have the length and values that decimal.js counts", () => {
    forAll(
      [shortDecimal, shortDecimal.filter(Boolean), fc.nat(60), fc.boolean()],
      (start, step, halves, inclusive) => {
        const at = (i) => Decimal.mul(step, i).plus(start);
        if (at(halves / 2).abs().plus(Math.abs(start)).plus(Math.abs(step)).gt(1e5)) return;
        const count = inclusive ? Math.floor(halves / 2) + 1 : Math.ceil(halves / 2);
        assertSame(
          Num.range(start, at(halves / 2).toNumber(), { step, inclusive }),
          Array.from({ length: count }, (_, i) => at(i).toNumber() + 0),
        );
      },
      3000,
    );
    assertSame(Num.range(0, 2.1, { step: 0.7 }), [0, 0.7, 1.4]);
  });

  it("are exact in decimal for up to 15 digits at any exponents, and for safe integers", () => {
    const start = fc.oneof(written(1, 15, -30, 16), written(1, 2, -300, 300), nearBound);
    const ratio = fc.integer({ min: -13, max: 30 });
    forAll([start, written(1, 15, 0, 0), ratio, fc.nat(12)], (start, digits, ratio, count) => {
      const step = Decimal.mul(digits, `1e${new Decimal(start).e + ratio}`).toNumber();
      const at = (i) => Decimal.mul(step, i).plus(start);
      const end = at(count + 0.5).toSignificantDigits(15).toNumber();
      if (!Number.isFinite(end) || !areDecimal(start, end, step)) return;
      const expected = Array.from({ length: count + 1 }, (_, i) => at(i).toNumber() + 0);
      assertSame(Num.range(start, end, { step }), expected);
    }, 2000);
    assertSame(Num.range(1e-20, 0.4, { step: 0.1 }), [1e-20, 0.1, 0.2, 0.3]);
  });

  it("round each item once, far past the sums that a double holds", () => {
    const start = fc.oneof(fc.constant(0), written(1, 15, -8, 3));
    forAll([start, written(11, 15, -8, 3)], (start, step) => {
      const items = Num.range(start, start + 300.5 * step, { step });
      assertSame(items, Num.times(301, (i) => Decimal.mul(step, i).plus(start).toNumber()));
    }, 100);
  });

  it("have the same items wherever they end", () => {
    assertSame(Num.range(0, 10 / 3, { step: 0.1 })[3], 0.3);
    assertSame(Num.range(1, -Math.PI, { step: -0.3 }).slice(0, 4), [1, 0.7, 0.4, 0.1]);
    const any = fc.oneof(
      written(1, 3, -2, 2),
      written(14, 17, -2, 2),
      fraction.map(([p, q]) => p / q),
    );
    const digits = fc.integer({ min: 3, max: 17 });
    forAll([any, any, fc.nat(40), digits], (start, step, count, digits) => {
      const end = Number((start + count * step).toPrecision(digits));
      const items = Num.range(start, end, { step }).slice(0, 50);
      assertSame(items, Num.range(start, start + 60 * step, { step }).slice(0, items.length));
    }, 1000);
  });

  it("count the steps that a computed end was made of", () => {
    assertSame(Num.range(0, 3 * 0.1, { step: 0.1 }), [0, 0.1, 0.2]);
    assertSame(Num.range(0, 3 * 0.7, { step: 0.7, inclusive: true }), [0, 0.7, 1.4, 2.1]);
    forAll([written(16, 17, -2, 0), fc.integer({ min: 20, max: 99 })], (start, count) => {
      assertSame(Num.range(start, start + count).length, count);
    });
  });

  it("keep the sign of a zero start, and give no other -0", () => {
    assertSame(Num.range(-0, 1, { step: 0.5 }), [-0, 0.5]);
    assertSame(Num.range(0.5, -1, { step: -0.5 }), [0.5, 0, -0.5]);
    assertSame(Num.range(1, -1), [1, 0]);
  });

  it("refuse a misspelt option, and allow other keys", () => {
    for (
      const range of [
        Num.range.bind(null, 0, 2),
        Num.rangeFrom(0).bind(null, 2),
        Num.rangeTo(2).bind(null, 0),
      ]
    ) {
      for (const key of ["setp", "steps", "by"]) {
        assertThrows(() => range({ [key]: 0.5 }), TypeError, '"step"');
      }
      for (const key of ["inclusve", "endpoint"]) {
        assertThrows(() => range({ [key]: true }), TypeError, '"inclusive"');
      }
      assertSame(range({ step: 1, steps: 2, start: 0, stop: 2, title: "x" }), [0, 1]);
    }
  });

  it("take an item that rounds to the end as the end", () => {
    assertSame(Num.range(-1e-20, 0.2, { step: 0.1 }), [-1e-20, 0.1]);
    assertSame(Num.range(1e-20, 0.2, { step: 0.1, inclusive: true }), [1e-20, 0.1, 0.2]);
  });

  it("go from multiple to multiple of a step that is a fraction", () => {
    const first = fc.oneof(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -1e9, max: 1e9 }));
    const sign = fc.constantFrom(1, -1);
    forAll(
      [fraction, first, fc.integer({ min: 1, max: 20 }), sign],
      (terms, first, count, sign) => {
        const step = sign * terms[0] / terms[1];
        const all = Array.from(
          { length: count + 1 },
          (_, i) => multipleOf(first + sign * i, terms),
        );
        const [start, end] = [all[0], all[count]];
        assertSame(Num.range(start, end, { step }), all.slice(0, -1));
        assertSame(Num.range(start, end, { step, inclusive: true }), all);
        if (end) {
          assertSame(Num.range(start, neighbour(end, sign * Math.sign(end)), { step }), all);
        }
      },
    );
  });

  it("add a step that is a fraction to any start", () => {
    forAll([fraction, written(1, 10, -30, 8), fc.constantFrom(1, -1)], ([p, q], start, sign) => {
      const at = (i) => Decimal.mul(sign * i, p).div(q).plus(start).toNumber();
      assertSame(Num.range(start, at(5), { step: sign * p / q }), [0, 1, 2, 3, 4].map(at));
    });
    assertSame(Num.range(1 / 6, 7 / 6, { step: 1 / 3 }), [1 / 6, 1 / 2, 5 / 6]);
    assertSame(Num.range(Math.PI, 2.5, { step: -1 / 3 }), [Math.PI, Math.PI - 1 / 3]);
  });

  it("follow binary steps where the operands do not scale", () => {
    forAll([fc.integer({ min: 1, max: 300 }), fc.boolean()], (parts, inclusive) => {
      const [end, step] = [Math.PI * 7, Math.PI * 7 / parts];
      const expected = [];
      for (let i = 0; inclusive ? i * step <= end : i * step < end; i++) expected.push(i * step);
      const items = Num.range(0, end, { step, inclusive });
      // A step that happens to print with 15 digits is a decimal, but the count is the same.
      if (new Decimal(step).precision() > 15) assertSame(items, expected);
      else assertSame(items.length, expected.length);
    });
    assertSame(Num.range(0, 1, { step: 1 / 3 }), [0, 1 / 3, 2 / 3]);
    assertSame(Num.range(F64.MIN, F64.MAX, { step: F64.MAX }), [F64.MIN, 0]);
  });

  it("follow binary steps far from 0 too, and throw once two items would be equal", () => {
    const stepsFromZero = fc.double({ min: 12, max: 17, noNaN: true }).map((power) => 10 ** power);
    const step = fc.constantFrom(Math.SQRT2, -Math.SQRT2);
    forAll([stepsFromZero, step, fc.nat(40), fc.boolean()], (far, step, halves, inclusive) => {
      const start = far * Math.SQRT2;
      const end = start + halves / 2 * step;
      if (start === end) return;
      const all = Array.from({ length: 60 }, (_, i) => start + i * step);
      const stop = all.findIndex((item) => step > 0 ? item >= end : item <= end);
      const expected = all.slice(0, inclusive && all[stop] === end ? stop + 1 : stop);
      const make = () => Num.range(start, end, { step, inclusive });
      if (new Set(expected).size === expected.length) assertSame(make(), expected);
      else assertThrows(make, RangeError, "large enough to change");
    }, 2000);
  });

  it("count toward the end, and give nothing for a step that points away", () => {
    assertSame([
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
    assertThrows(() => Num.range(0, 10, null), TypeError, "{ step, inclusive }");
    assertThrows(() => Num.rangeStep(1e14, 1e14 + 1, 0.001), RangeError, "large enough to change");
    assertThrows(() => Num.rangeStep(0, 1e300, 1 / 3), RangeError, "33554432");
    assertThrows(() => Num.rangeStep(0, 1e8, Math.E), RangeError, "36787945");
    assertThrows(() => Num.times(3, "x"), TypeError, "a function");
  });
});

describe("Num.linspace()", () => {
  it("gives the doubles nearest to the exact points between short ends", () => {
    forAll([written(1, 4, -3, 3), written(1, 4, -3, 3), fc.nat(60)], (start, end, gaps) => {
      const at = (i) => Decimal.sub(end, start).times(i).div(gaps || 1).plus(start).toNumber() + 0;
      assertSame(
        Num.linspace(start, end, gaps + 1),
        Array.from({ length: gaps + 1 }, (_, i) => at(i)),
      );
    }, 200);
    assertSame(Num.linspace(1 / 3, -1 / 7, 3), [1 / 3, 2 / 21, -1 / 7]);
  });

  it("has exact ends and keeps its order between any two numbers", () => {
    const end = fc.oneof(anyBits, written(1, 17, -3, 16), fc.constantFrom(F64.MIN, F64.MAX, -0));
    forAll([end, end, fc.integer({ min: 2, max: 40 })], (start, end, count) => {
      const items = Num.linspace(start, end, count);
      assertSame([items.length, items[0], items.at(-1)], [count, start, end]);
      const rising = start < end ? items : items.toReversed();
      assert(rising.slice(1).every((item, i) => item >= rising[i]));
    });
    assertSame(Num.linspace(0, Num.TAU, 5), [0, Num.PI / 2, Num.PI, 1.5 * Num.PI, Num.TAU]);
  });

  it("gives no item or just the start, and refuses faulty requests", () => {
    assertSame([Num.linspace(1, 2, 0), Num.linspace(1, 2, 1)], [[], [1]]);
    for (
      const args of [[0, 1, -1], [0, 1, 2.5], [0, 1, 2 ** 25 + 1], [NaN, 1, 2], [0, Infinity, 2]]
    ) {
      assertThrows(() => Num.linspace(...args), RangeError, "Cannot");
    }
    assertThrows(() => Num.linspace(0, 1), TypeError, "length");
  });
});

describe("Num.sequence() and times()", () => {
  it("count from 0", () => {
    assertSame([0, 1, 3].map((count) => Num.sequence(count)), [[], [0], [0, 1, 2]]);
    assertSame(Num.times(3, String), ["0", "1", "2"]);
  });
});
