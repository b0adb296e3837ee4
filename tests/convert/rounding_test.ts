import { ceil, floor, Num, round, RoundingMode } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("round(), floor() and ceil()", () => {
  it("give the documented examples", () => {
    const cases = [[1.005, 2, 1.01], [8.165, 2, 8.17], [1e-7, 2, 0], [1250, -2, 1300], [
      7e20,
      290,
      7e20,
    ], [-2.5, 0, -2]];
    for (const [value, places, expected] of cases) assertEquals(Num.round(value, places), expected);
    assertEquals([ceil, floor, round].map((f) => f(15.65, { digits: 1 })), [15.7, 15.6, 15.7]);
    assertEquals([
      floor(4.35, { digits: 2 }),
      round(2.5),
      round(2.5, { roundingMode: RoundingMode.NONE }),
    ], [4.35, 3, 2.5]);
  });

  it("refuse faulty options", () => {
    assertThrows(() => round(1.5, 2), TypeError, "{ digits: 2 } or { step: 2 }");
    assertThrows(() => floor(1.5, null), TypeError);
    assertThrows(
      () => round(1, { step: 0 }),
      RangeError,
      "Cannot round to step 0: expected a finite number above 0",
    );
    assertThrows(() => round(1, { step: 1, digits: 1 }), TypeError, "one of them");
    assertThrows(() => round(NaN, { roundingMode: "up" }), RangeError, '"up"');
    assertThrows(() => Num.round(1, 0.5), RangeError, "an integer");
    assertThrows(() => Num.round(1, "2"), TypeError);
    assertThrows(() => Num.round("1.5"), TypeError);
    assertThrows(() => round("1"), TypeError);
  });
});
