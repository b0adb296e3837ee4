import { formatBytes } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

function table(options, rows) {
  for (const [bytes, text] of rows) assertEquals(formatBytes(bytes, options), text);
}

describe("formatBytes()", () => {
  it("takes the largest unit that keeps the amount from 1 up", () => {
    table(undefined, [[0, "0 B"], [-0, "0 B"], [512, "512 B"], [1000, "1 kB"], [1024, "1 kB"]]);
    table(undefined, [[15e5, "1.5 MB"], [2e9, "2 GB"], [3e12, "3 TB"], [4e15, "4 PB"]]);
    table({ binary: true }, [[1023, "1023 B"], [1024, "1 KiB"], [1_572_864, "1.5 MiB"]]);
    table({ binary: true }, [[2 ** 30, "1 GiB"], [2 ** 40, "1 TiB"], [2 ** 50, "1 PiB"]]);
  });

  it("rounds in decimal, with ties up and no zero at the end", () => {
    table({}, [[1049, "1 kB"], [1150, "1.2 kB"], [512.34, "512.3 B"]]);
    table({ digits: 2 }, [[1005, "1.01 kB"], [1500, "1.5 kB"]]);
    table({ digits: 0 }, [[2500, "3 kB"]]);
    table({ digits: 100 }, [[1_234_567, "1.234567 MB"]]);
  });

  it("carries into the next unit", () => {
    table({}, [[999_949, "999.9 kB"], [999_950, "1 MB"], [999.96, "1 kB"]]);
    table({ digits: 0 }, [[999_500_000, "1 GB"]]);
    table({ binary: true }, [[2 ** 20 - 1, "1 MiB"], [1_024_000, "1000 KiB"]]);
  });

  it("never rounds past the safe range", () => table({ binary: true }, [[2 ** 53 - 1, "7.9 PiB"]]));

  it("throws for what could not be read back", () => {
    for (const bytes of [-1, NaN, Infinity, 2 ** 53]) {
      assertThrows(() => formatBytes(bytes), RangeError, "a number from 0");
    }
    for (const bytes of ["5", 5n, null]) assertThrows(() => formatBytes(bytes), TypeError);
  });

  it("throws for faulty options", () => {
    for (const digits of [-1, 1.5, 101]) {
      assertThrows(() => formatBytes(1, { digits }), RangeError, "digits");
    }
    for (const options of [2, { digits: "2" }, { digit: 2 }, { decimalPlaces: 2 }]) {
      assertThrows(() => formatBytes(1, options), TypeError, "digits");
    }
    for (const options of [true, { binary: "no" }, { binray: true }, { base: 2 }]) {
      assertThrows(() => formatBytes(1, options), TypeError, "binary");
    }
  });
});
