import { Num } from "@plumbline/std";
import { assert, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertSame } from "../../../support/same.ts";

describe("Num.InRange", () => {
  it("InRange includes its bounds", () => {
    assertSame([0, 1, 10, 11, NaN, "5"].map((x) => Num.InRange.tryFrom(x, 1, 10)), [
      null,
      1,
      10,
      null,
      null,
      null,
    ]);
    assertSame([-5, 5, 50].map((x) => Num.InRange.clamp(x, 1, 10)), [1, 5, 10]);
    assertThrows(() => Num.InRange.clamp(NaN, 1, 10), RangeError, "from 1 to 10");
    assertThrows(() => Num.clamp(5, 10, 1), RangeError);
  });

  it("names the bound that is wrong", () => {
    for (const check of [Num.clamp, ...Object.values(Num.InRange)]) {
      assertThrows(() => check(5, NaN, 9), RangeError, "Cannot start a range at NaN");
      assertThrows(() => check(5, 1, NaN), RangeError, "Cannot end a range at NaN");
      assertThrows(() => check(5, 9, 1), RangeError, "at 1: expected a number from 9 up");
      assertThrows(() => check(5, "1", 9), TypeError, '"1"');
      assertThrows(() => check(5, 1, "9"), TypeError, '"9"');
      assert(check(5, 5, 5));
    }
  });

  it("refuses a value outside the range, where clamp() passes NaN through", () => {
    assertThrows(
      () => Num.InRange.from(0, 1, 9),
      RangeError,
      "accept 0: expected a number from 1 to 9",
    );
    assertThrows(() => Num.InRange.from("5", 1, 9), TypeError);
    assertThrows(() => Num.clamp("5", 1, 9), TypeError);
    assertSame(Num.clamp(NaN, 1, 9), NaN);
  });
});
