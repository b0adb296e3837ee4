import { ceil, Num, round } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, MODES, nearestMultiple } from "../../support/oracle.ts";
import { anyBits, finite, forAll, neighbour, shortDecimal } from "../../support/property.ts";

const ulps = fc.constantFrom(0, 0, 1, -1);
const units = fc.oneof(
  fc.bigInt(-1000n, 1000n),
  fc.bigInt(-(10n ** 17n), 10n ** 17n),
  fc.bigInt(10n ** 12n, 10n ** 15n),
);
const digits = fc.oneof(
  fc.integer({ min: -4, max: 8 }),
  fc.integer({ min: -25, max: 25 }),
  fc.integer({ min: -310, max: 330 }),
);
const step = fc.oneof(
  fc.constantFrom(0.05, 0.25, 0.1, 3, Math.PI, 1e-23, 5e-324),
  shortDecimal,
  anyBits,
).map(Math.abs).filter(Boolean);

function agrees(value, options) {
  for (const roundingMode in MODES) {
    const expected = nearestMultiple(value, options.step ?? `1e${-options.digits}`, roundingMode);
    assertStrictEquals(round(value, { ...options, roundingMode }), expected, roundingMode);
    if (roundingMode === "halfCeil" && !options.step) {
      assertStrictEquals(Num.round(value, options.digits), expected, "Num.round");
    }
  }
}

describe("decimal rounding", () => {
  it("agrees with decimal.js by digits, on doubles of every size", () => {
    forAll(
      [fc.oneof(anyBits, finite, shortDecimal), digits],
      (value, digits) => agrees(value, { digits }),
      2000,
    );
  });

  it("agrees with decimal.js by step, on doubles of every size", () => {
    forAll(
      [fc.oneof(anyBits, finite, shortDecimal), step],
      (value, step) => agrees(value, { step }),
      2000,
    );
  });

  it("agrees on ties, on exact multiples, and one unit in the last place beside them", () => {
    forAll([units, digits, step, ulps], (halves, digits, step, ulps) => {
      for (const options of [{ digits }, { step }]) {
        const mark = new Decimal(options.step ?? `1e${-digits}`).times(String(halves)).div(2)
          .toNumber();
        if (!Number.isFinite(mark)) continue;
        agrees(neighbour(mark, ulps), options);
      }
    }, 3000);
  });

  it("Num.round() agrees on every three-place value up to 100", () => {
    for (let n = -100_000; n <= 100_000; n++) {
      assert(Num.round(n / 1000, 2) === Math.floor((n + 5) / 10) / 100);
    }
  });

  it("passes NaN, the infinities and zeros through, and takes any integer digits", () => {
    for (const value of [NaN, Infinity, -Infinity, -0, 0]) {
      for (const options of [{ digits: 2 }, { digits: 400 }, { step: 0.5 }, { step: 1 / 3 }]) {
        assertStrictEquals(ceil(value, options), value);
      }
      assertStrictEquals(Num.round(value, 2), value);
    }
    assertEquals([Num.round(1.5, 1e300), Num.round(1.5, -1e300), ceil(1, { digits: -1e300 })], [
      1.5,
      0,
      Infinity,
    ]);
  });
});
