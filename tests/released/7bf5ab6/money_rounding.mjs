// Rounds prices to places and to steps, in every mode, and prints them.
import assert from "node:assert/strict";
import { ceil, floor, round, RoundingMode, toFixed } from "@plumbline/std";
import * as convert from "@plumbline/std/convert";

assert.equal(round(2.5), 3);
assert.equal(round(1.005, { digits: 2 }), 1.01);
assert.equal(round(-6.125, { digits: 2 }), -6.12);
assert.equal(round(-0.001, { digits: 2 }), -0);
assert.equal(floor(4.35, { digits: 2 }), 4.35);
assert.equal(ceil(1201, { digits: -2 }), 1300);
assert.equal(ceil(1.01, { step: 0.05 }), 1.05);
assert.equal(convert.round(1.13, { step: 0.05 }), 1.15);
assert.equal(convert.floor(41, { step: 15 }), 30);
assert.equal(round(1.2345e-30, { digits: 33 }), 1.235e-30);
assert.equal(round(NaN, { digits: 2 }), NaN);
assert.equal(floor(Infinity, { step: 0.05 }), Infinity);

const byMode = Object.fromEntries(
  Object.entries(RoundingMode).map(([name, roundingMode]) => [
    name,
    [2.5, -2.5, 2.4].map((value) => round(value, { roundingMode })),
  ]),
);
assert.deepEqual(byMode, {
  NONE: [2.5, -2.5, 2.4],
  FLOOR: [2, -3, 2],
  CEIL: [3, -2, 3],
  ROUND: [3, -2, 2],
  TRUNC: [2, -2, 2],
  EXPAND: [3, -3, 3],
  HALF_FLOOR: [2, -3, 2],
  HALF_EXPAND: [3, -3, 2],
  HALF_TRUNC: [2, -2, 2],
  HALF_EVEN: [2, -2, 2],
});

// Options are often a record that holds more, or leaves a field undefined.
const euro = { code: "EUR", symbol: "€", digits: 2 };
assert.equal(round(2.567, euro), 2.57);
assert.equal(round(2.567, { ...euro, decimals: 2, precision: 10 }), 2.57);
assert.equal(round(2.567, { code: "JPY", name: "Yen" }), 3);
assert.equal(round(2.567, { digits: undefined, roundingMode: undefined }), 3);
assert.equal(round(2.567, Object.create(euro)), 2.57);
assert.equal(floor(2.567, { ...euro, roundingMode: "ceil" }), 2.56);
assert.equal(round(1.13, { code: "CHF", decimals: 2, step: 0.05 }), 1.15);

assert.throws(() => round(19.99, 2), TypeError);
assert.throws(() => round("1.5"), TypeError);
assert.throws(() => round(1, { digits: 2, step: 0.05 }), TypeError);
assert.throws(() => round(1, { digits: 0.5 }), RangeError);
assert.throws(() => round(1, { step: 0 }), RangeError);
assert.throws(() => round(1, { roundingMode: "up" }), RangeError);

assert.equal(toFixed(1.005, 2), "1.01");
assert.equal(toFixed(17.5, 2), "17.50");
assert.equal(toFixed(-0.001, 2), "0.00");
assert.equal(convert.toFixed(1e21, 0), "1000000000000000000000");
assert.equal(toFixed(1, 101), "NaN");

assert.equal(ceil(8, { step: 1 / 60 }), 8);
assert.equal(ceil(8.01, { step: 1 / 60 }), 481 / 60);
