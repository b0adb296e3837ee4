import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll, shortDecimal } from "../../../support/property.ts";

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
    assertEquals([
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
});
