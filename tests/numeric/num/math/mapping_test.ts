import { Num } from "@plumbline/std";
import { assert, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll, neighbour, shortDecimal } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num's mapping", () => {
  it("lerp() is exact at its ends and monotonic", () => {
    const t = fc.oneof(
      fc.double({ min: -2, max: 2, noNaN: true }),
      fc.constantFrom(0, 1, 1 - 2 ** -53, 1 + 2 ** -52),
    );
    const end = fc.oneof(anyBits, shortDecimal);
    forAll([end, end, t, t], (a, b, s, t) => {
      assert(Num.lerp(a, b, 0) === a && Num.lerp(a, b, 1) === b && Num.lerp(a, a, t) === a);
      const [low, high] = [Math.min(s, t), Math.max(s, t)].map((t) => Num.lerp(a, b, t));
      assert(a <= b ? low <= high : low >= high);
    }, 3000);
    assertSame([
      Num.lerp(0, 10, 2),
      Num.mapRange(0, -1e308, 1e308, 0, 10),
      Num.mapRange(2, 10, 0, 0, 5),
    ], [20, 5, 4]);
  });

  it("throws RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.wrap(1, 5, 5), RangeError, "Cannot");
    assertThrows(() => Num.wrap(1, NaN, 5), RangeError, "Cannot");
    assertThrows(() => Num.mapRange(1, 2, 2, 0, 1), RangeError, "Cannot");
  });

  it("throws TypeError for a non-number", () => {
    assertThrows(() => Num.lerp("1", 2, 3), TypeError);
  });

  it("lerp() gives its ends as they are, with a zero's sign and beside an infinity", () => {
    const ends = [-0, 0, -1, 2.5, Infinity, -Infinity, Number.MAX_VALUE];
    for (const start of ends) {
      for (const end of ends) {
        for (const t of [0, -0]) assertStrictEquals(Num.lerp(start, end, t), start);
        assertStrictEquals(Num.lerp(start, end, 1), end);
      }
    }
    assertStrictEquals(Num.mapRange(3, 3, 1, -0, 5), -0);
    assertStrictEquals(Num.mapRange(1, 3, 1, 5, -0), -0);
  });

  it("lerp() never passes its end just before 1, nor falls short just after", () => {
    const size = fc.oneof(anyBits, shortDecimal).map(Math.abs);
    forAll([size, fc.double({ min: 0, max: 4, noNaN: true })], (start, factor) => {
      const end = Math.min(start * factor, Number.MAX_VALUE);
      const [before, after] = [-1, 1].map((steps) => Num.lerp(start, end, neighbour(1, steps)));
      assert(start <= end ? before <= end && after >= end : before >= end && after <= end);
    }, 5000);
  });

  it("lerp() crosses 0 in either direction where the distance overflows", () => {
    assertSame([Num.lerp(-1e308, 1e308, 0.5), Num.lerp(1e308, -1e308, 0.5)], [0, 0]);
  });

  it("lerp() passes NaN through, but gives its end at 1 whatever the start", () => {
    assertSame([Num.lerp(NaN, 4, 1), Num.lerp(4, NaN, 1)], [4, NaN]);
    for (const t of [0, 0.5]) {
      assertSame([Num.lerp(NaN, 1, t), Num.lerp(1, NaN, t)], [NaN, NaN]);
    }
    assertSame(Num.lerp(1, 2, NaN), NaN);
  });

  it("shows the argument that is no number", () => {
    for (
      const [name, good] of Object.entries({
        lerp: [0, 1, 0],
        mapRange: [1, 0, 2, 0, 4],
        wrap: [1, 0, 2],
      })
    ) {
      for (const i of good.keys()) {
        assertThrows(() => Num[name](...good.with(i, "7")), TypeError, '"7"');
      }
    }
  });

  it("mapRange() is right where only the offset, or only the width, overflows", () => {
    const huge = 2 ** 1023;
    assertSame(Num.mapRange(huge, -huge, 0, 0, 10), 20);
    assertSame(Num.mapRange(-huge / 2, -huge, huge, 0, 10), 2.5);
  });
});
