import { Num } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Num.Percentage", () => {
  it("converts percentages in decimal", () => {
    for (let n = 0; n <= 1000; n++) {
      assertEquals([Num.Percentage.fromPercent(n / 10), Num.Percentage.toPercent(n / 1000)], [
        n / 1000,
        n / 10,
      ]);
    }
    assertThrows(() => Num.Percentage.fromPercent(101), RangeError, "0 to 100");
  });
});
