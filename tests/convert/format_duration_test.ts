import { formatDuration } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

function table(rows) {
  for (const [ms, text, parts] of rows) assertEquals(formatDuration(ms, { parts }), text);
}

describe("formatDuration()", () => {
  it("prints each unit that is not 0, from days down", () =>
    table([
      [5_400_000, "1h 30m"],
      [250, "250ms"],
      [0, "0s"],
      [-0, "0s"],
      [90_061_001, "1d 1h 1m 1s 1ms"],
      [86_400_005, "1d 5ms"],
      [400 * 86_400_000, "400d"],
    ]));

  it("keeps the fraction of a millisecond as it prints", () =>
    table([[0.25, "0.25ms"], [1000.1, "1s 0.1ms"], [61_234.5, "1m 1s 234.5ms"], [1e-7, "1e-7ms"]]));

  it("rounds to so many parts, and carries", () =>
    table([
      [3_599_999, "1h", 2],
      [3_599_999, "59m 59s 999ms", 3],
      [5_400_000, "2h", 1],
      [5_399_999, "1h", 1],
      [86_399_999, "1d", 3],
      [86_700_000, "1d", 2],
      [999.5, "1s", 1],
      [1234.5678, "1s 235ms", 9],
      [0.4, "0s", 1],
    ]));

  it("never rounds past the safe range", () => table([[2 ** 53 - 1, "104249991d 8h", 2]]));

  it("throws for what could not be read back", () => {
    for (const ms of [-1, NaN, Infinity, 2 ** 53]) {
      assertThrows(() => formatDuration(ms), RangeError, "a number from 0 to 9007199254740991");
    }
    for (const ms of ["5", 5n, null, undefined]) assertThrows(() => formatDuration(ms), TypeError);
  });

  it("throws for faulty options", () => {
    for (const parts of [0, -1, 1.5, NaN]) {
      assertThrows(() => formatDuration(1, { parts }), RangeError, "parts");
    }
    for (const options of [2, null, { parts: "2" }, { part: 2 }, { unitCount: 2 }]) {
      assertThrows(() => formatDuration(1, options), TypeError, "parts");
    }
  });
});
