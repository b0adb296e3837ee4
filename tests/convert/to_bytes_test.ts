import { toBytes } from "@plumbline/std";
import { assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

function table(rows) {
  for (const [text, expected] of rows) assertStrictEquals(toBytes(text), expected, text);
}

function refuses(...inputs) {
  for (const input of inputs) assertStrictEquals(toBytes(input), null, String(input));
}

describe("toBytes()", () => {
  it("reads a size with or without a unit", () =>
    table([
      ["512", 512],
      [512, 512],
      ["0", 0],
      ["512B", 512],
      ["1 byte", 1],
      [" 2\u00a0Bytes\n", 2],
      ["1e6", 1e6],
      ["10MB", 1e7],
      ["1.5 GiB", 1_610_612_736],
    ]));

  it("counts in powers of 1,000 or of 1,024, in any letter case", () => {
    const prefixes = ["kilo kibi", "mega mebi", "giga gibi", "tera tebi", "peta pebi"];
    prefixes.forEach((pair, i) => {
      const [decimal, binary] = pair.split(" ");
      const letter = decimal[0];
      for (const name of [`${letter}b`, `${letter.toUpperCase()}B`, `${decimal}bytes`]) {
        table([[`3${name}`, Number(3n * 1000n ** BigInt(i + 1))]]);
      }
      for (const name of [`${letter}i`, `${letter.toUpperCase()}iB`, `${binary}byte`]) {
        table([[`3 ${name}`, Number(3n * 1024n ** BigInt(i + 1))]]);
      }
    });
  });

  it("rounds the exact size down", () =>
    table([
      ["1.005kB", 1005],
      ["4.35MB", 4_350_000],
      ["1.9", 1],
      ["0.1KiB", 102],
      ["0.99999999999999999999kB", 999],
      ["1e-999PB", 0],
    ]));

  it("refuses a prefix alone, which has two meanings", () => refuses("10M", "10k", "1 G", "2t"));

  it("refuses negative sizes and other text", () => {
    refuses("-1", "-0", "", "MB", "1,5MB", "1,024", "1MB 5kB", "8 Mbit", "5 kbs", "0x10");
    refuses("5 constructor", null, Symbol(), NaN);
  });

  it("keeps to the safe range and to 1,000 characters", () => {
    table([["9007199254740991.9", 2 ** 53 - 1], ["1".padStart(1000, "0"), 1]]);
    refuses("9007199254740992", "8PiB", "1e999kB", "1".padStart(1001, "0"), "9".repeat(1e7));
  });
});
