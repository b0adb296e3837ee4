import { formatBytes, formatDuration, toBytes, toMilliseconds } from "@plumbline/std";
import { assert, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../support/oracle.ts";
import { forAll, textOf } from "../support/property.ts";

const TIME_UNITS = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1, us: 1e-3, ns: 1e-6 };
const DURATIONS = Object.entries(TIME_UNITS);
const SIZES = Object.entries({ "": 1, kB: 1e3, KiB: 2 ** 10, GB: 1e9, GiB: 2 ** 30, PiB: 2 ** 50 });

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

  it("give a clock and ISO 8601 the value of their fields", () => {
    forAll([fc.nat(999), fc.nat(59), fc.nat(59), fc.nat(999)], (h, m, s, ms) => {
      const pad = (field, length) => String(field).padStart(length, "0");
      const expected = ((h * 60 + m) * 60 + s) * 1000 + ms;
      assertStrictEquals(toMilliseconds(`${h}:${pad(m, 2)}:${pad(s, 2)}.${pad(ms, 3)}`), expected);
      assertStrictEquals(toMilliseconds(`PT${h}H${m}M${s}.${pad(ms, 3)}S`), expected);
    });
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

// Of every magnitude, and close below each place where a unit carries.
const EDGES = [1e3, 6e4, 36e5, 864e5, 1e6, 1e9, 1e15, 2 ** 10, 2 ** 20, 2 ** 30, 2 ** 50, 2 ** 53];
const wholeQuantity = fc.oneof(
  fc.tuple(fc.maxSafeNat(), fc.nat(52)).map(([value, shift]) => Math.floor(value / 2 ** shift)),
  fc.tuple(fc.constantFrom(...EDGES), fc.nat(600)).map(([edge, gap]) => edge - 1 - gap),
);
const quantity = fc.oneof(
  wholeQuantity,
  fc.nat().map((value) => value / 1000),
  fc.double({ min: 0, max: Number.MAX_SAFE_INTEGER, noNaN: true }),
);

describe("formatDuration() and formatBytes()", () => {
  it("print a duration that reads back exactly", () => {
    forAll([quantity], (ms) => assertStrictEquals(toMilliseconds(formatDuration(ms)), ms), 3000);
  });

  it("round a duration to its last part as decimal.js does", () => {
    const sizes = [864e5, 36e5, 6e4, 1e3, 1, 1, 1, 1, 1, 1];
    forAll([quantity, fc.integer({ min: 1, max: 6 })], (ms, parts) => {
      const unit = sizes[sizes.findIndex((size) => size <= Math.max(ms, 1)) + parts - 1];
      const inMode = (mode) => safeOrNull(new Decimal(ms).toNearest(unit, mode));
      const text = formatDuration(ms, { parts });
      const expected = inMode(Decimal.ROUND_HALF_UP) ?? inMode(Decimal.ROUND_DOWN);
      assertStrictEquals(toMilliseconds(text), expected, text);
      assert(text.split(" ").length <= parts, text);
    }, 3000);
  });

  it("print a size from 1 up to the next unit, which reads back to within its rounding", () => {
    forAll([wholeQuantity, fc.boolean(), fc.nat(17)], (bytes, binary, digits) => {
      const text = formatBytes(bytes, { binary, digits });
      const [amount, name] = text.split(" ");
      const base = binary ? 1024 : 1000;
      assert(bytes === 0 || (Number(amount) >= 1 && Number(amount) < base), text);

      const lastPlace = base ** "BKMGTP".indexOf(name[0].toUpperCase()) / 10 ** digits;
      const isRoundedDown = bytes + lastPlace > Number.MAX_SAFE_INTEGER;
      // The amount has a double's digits at most, and `toBytes` drops a fraction of a byte.
      const tolerance = (isRoundedDown ? lastPlace : lastPlace / 2) + bytes * 2 ** -52 + 1;
      assert(Math.abs((toBytes(text) ?? NaN) - bytes) <= tolerance, `${bytes} as ${text}`);
    }, 3000);
  });
});
