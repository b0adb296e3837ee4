import { Num } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Num.InRange", () => {
  it("InRange includes its bounds", () => {
    assertEquals([0, 1, 10, 11, NaN, "5"].map((x) => Num.InRange.tryFrom(x, 1, 10)), [
      null,
      1,
      10,
      null,
      null,
      null,
    ]);
    assertEquals([-5, 5, 50].map((x) => Num.InRange.clamp(x, 1, 10)), [1, 5, 10]);
    assertThrows(() => Num.InRange.clamp(NaN, 1, 10), RangeError, "from 1 to 10");
    assertThrows(() => Num.clamp(5, 10, 1), RangeError);
  });
});
