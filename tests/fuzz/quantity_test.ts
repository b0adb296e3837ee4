import { toBytes, toMilliseconds } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../support/oracle.ts";
import { forAll, textOf } from "../support/property.ts";

const DURATIONS = [["w", 604_800_000], ["d", 86_400_000], ["h", 3_600_000], ["m", 60_000], [
  "s",
  1000,
], ["ms", 1]];
const SIZES = [["", 1], ["kB", 1e3], ["KiB", 2 ** 10], ["GB", 1e9], ["GiB", 2 ** 30], [
  "PiB",
  2 ** 50,
]];

// Short and long, so that both the scaled doubles and the bigints are reached.
const amount = fc.oneof(
  fc.stringMatching(/^\d{1,4}(\.\d{1,4})?$/),
  fc.stringMatching(/^\d{1,9}\.\d{1,12}$/),
  fc.stringMatching(/^\d{13,17}$/),
  fc.stringMatching(/^\d\.[09]{10,18}$/),
  fc.stringMatching(/^\d{1,3}(\.\d{1,9})?e-?[01]?\d$/),
);
const safeOrNull = (exact) => exact.toNumber() <= Number.MAX_SAFE_INTEGER ? exact.toNumber() : null;

describe("toMilliseconds() and toBytes()", () => {
  it("give the duration that decimal.js computes", () => {
    const units = fc.subarray(DURATIONS, { minLength: 1, maxLength: 3 });
    forAll(
      [units, fc.tuple(amount, amount, amount), fc.constantFrom("", " ")],
      (units, amounts, gap) => {
        const text = units.map(([name], i) => amounts[i] + gap + name).join(gap);
        const exact = Decimal.sum(...units.map(([, unit], i) => Decimal.mul(amounts[i], unit)));
        assertStrictEquals(toMilliseconds(text), safeOrNull(exact), text);
      },
      3000,
    );
  });

  it("give the size that decimal.js computes", () => {
    forAll([amount, fc.constantFrom(...SIZES)], (amount, [name, unit]) => {
      assertStrictEquals(
        toBytes(amount + name),
        safeOrNull(Decimal.mul(amount, unit).floor()),
        amount + name,
      );
    }, 3000);
  });

  it("give null or a safe amount for any text, and no number for a sign or a comma in it", () => {
    const pieces = [..."0159..e-, smhMkiB", "999", "ms", "and", "days"];
    forAll([fc.oneof(textOf(pieces, 6), fc.string({ unit: "binary" }))], (text) => {
      for (const value of [toMilliseconds(text), toBytes(text)]) {
        if (value === null) continue;
        assert(value >= 0 && value <= Number.MAX_SAFE_INTEGER, text);
        assert(!/(^|[^e])-|\d,/i.test(text), text);
      }
    }, 5000);
  });
});
