import { toMilliseconds } from "@plumbline/std";
import { assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

function table(rows) {
  for (const [text, expected] of rows) assertStrictEquals(toMilliseconds(text), expected, text);
}

function refuses(...inputs) {
  for (const input of inputs) assertStrictEquals(toMilliseconds(input), null, String(input));
}

describe("toMilliseconds()", () => {
  it("reads an amount with its unit", () =>
    table([
      ["250ms", 250],
      ["30s", 30_000],
      ["1.5h", 5_400_000],
      ["2 days", 172_800_000],
      [" .5\u00a0Seconds\n", 500],
      ["1e3ms", 1000],
      ["0.25ms", 0.25],
    ]));

  it("knows each unit short and spelt out, in any letter case", () => {
    const units = {
      "ms msec msecs millisecond milliseconds": 1,
      "s sec secs second seconds": 1000,
      "min mins minute minutes": 60 * 1000,
      "h hr hrs hour hours": 60 * 60 * 1000,
      "d day days": 24 * 60 * 60 * 1000,
      "w wk wks week weeks": 7 * 24 * 60 * 60 * 1000,
    };
    for (const [names, unit] of Object.entries(units)) {
      for (const name of names.split(" ")) {
        table([[`3${name}`, 3 * unit], [`3 ${name.toUpperCase()}`, 3 * unit]]);
      }
    }
  });

  it("adds up parts that go from the largest unit down", () => {
    for (const text of ["1h30m", "1h 30m", "1H30M", "1 hour, 30 min", "1 hour and 30 minutes"]) {
      table([[text, 5_400_000]]);
    }
    table([["1w1d1h1m1s1ms", 694_861_001]]);
    refuses("1m 30m", "30m1h", "1h30", "1h,", "1h and", "1h,5m", "and 1h");
  });

  it("is exact in decimal", () =>
    table([
      ["1.005s", 1005],
      ["1.1h", 3_960_000],
      ["0.0001s 0.2ms", 0.3],
      ["0.30000000000000000001s", 300],
    ]));

  it("reads microseconds and nanoseconds", () => {
    for (const name of ["us", "\u00b5s", "\u03bcs", "US", "usec", " microseconds"]) {
      table([[`250${name}`, 0.25]]);
    }
    table([["1ns", 1e-6], ["1.1 nanoseconds", 0.0000011], ["1s 2ms 3us 4ns", 1002.003004]]);
    refuses("1ns 1us", "1us 1ms", "1µ");
  });

  it("reads ISO 8601 without months and years", () => {
    table([
      ["PT1H30M", 5_400_000],
      ["P2DT3H", 183_600_000],
      ["PT1M", 60_000],
      ["P1W2D", 777_600_000],
      ["PT90M", 5_400_000],
      ["PT1.005S", 1005],
      ["PT0,5H", 1_800_000],
      [" pt0s\n", 0],
    ]);
    refuses("P1M", "P1Y", "P1M1D", "P1YT1H", "P", "PT", "P1DT", "P1H", "PT1D", "PT1S1M", "PT5");
    refuses("-PT1H", "PT-1H", "PT1.S", "PT.S", "PT1.2.3S", "PT1H 30M", "P99999999999W");
  });

  it("reads a clock with three fields", () => {
    table([
      ["01:30:00", 5_400_000],
      ["0:00:01.005", 1005],
      ["00:00:01,5", 1500],
      ["100:00:00", 360_000_000],
      ["00:00:00", 0],
    ]);
    refuses("1:30", "1:60:00", "1:00:60", "1:2:3", "1:00:00:00", "1.02:03:04", "-1:00:00");
    refuses("1:00:00.", "1:00:00 PM");
  });

  it("takes 0 alone without a unit", () => {
    table([["0", 0], ["0.0", 0], [0, 0], ["0s", 0]]);
    refuses("30", 30, "0.5", "-0");
  });

  it("refuses negative durations, months, years and other text", () => {
    refuses("-5s", "1h-5m", "1mo", "2 months", "1M", "1y", "1 year");
    refuses("", "s", "1,5h", "1,000ms", "1..5s", "1:30", "5 constructor", null, Symbol());
  });

  it("keeps to the safe range and to 1,000 characters", () => {
    table([["9007199254740991ms", 2 ** 53 - 1], ["1s".padStart(1000, "0"), 1000]]);
    refuses("9007199254740992ms", "1e999w", "1s".padStart(1001, "0"), "1s".repeat(5e6));
  });
});
