// Writes an invoice, splits a bill and compounds interest.
import assert from "node:assert/strict";
import { Exact, toFixed } from "@plumbline/std";
import * as numeric from "@plumbline/std/numeric";

const CENTS = { digits: 2 };
const net = Exact.dot([3, 5], [4.35, 0.89]);
const vat = Exact.multiply(net, 0.19, CENTS);
const amounts = [net, vat, Exact.add(net, vat)];
assert.deepEqual(amounts.map((amount) => toFixed(amount, 2)), ["17.50", "3.33", "20.83"]);

assert.equal(numeric.Exact.add(0.1, 0.2), 0.3);
assert.equal(Exact.subtract(20, 19.99), 0.01);
assert.equal(Exact.multiply(-17.5, 0.19, CENTS), -3.33);
assert.equal(Exact.multiply(-0.001, 1, CENTS), 0);
assert.equal(Exact.multiply(17.5, 0.19, { digits: 2, roundingMode: "halfEven" }), 3.32);
assert.equal(Exact.multiply(17.5, 0.19, { digits: 2, roundingMode: "none" }), 3.325);
assert.equal(Exact.multiply(17.5, 0.19, { roundingMode: "floor" }), 3.325);
assert.equal(Exact.multiply(1234.56, 1.084512345, CENTS), 1338.9);
assert.equal(Exact.multiply(1 / 3, 1), 0.3333333333333333);
assert.equal(Exact.multiply(100, 1 / 3, CENTS), 33.33);
assert.equal(Exact.sum([17.5, 3.33], { step: 0.05 }), 20.85);
assert.equal(Exact.sum(new Set([1e30, 0.1, -1e30])), 0.1);
assert.equal(Exact.sum(Float64Array.of(19.99, 5.01, 0.1)), 25.1);
assert.equal(Exact.add(8, 0.01, { step: 1 / 60, roundingMode: "ceil" }), 481 / 60);
assert.deepEqual([Exact.sum([]), Exact.product([]), Exact.dot([], [])], [0, 1, 0]);

assert.equal(Exact.divide(1, 8), 0.125);
assert.equal(Exact.divide(100, 1.19, CENTS), 84.03);
assert.equal(Exact.divide(12345, 7, { digits: -2 }), 1800);
assert.equal(Exact.power(1.05, 30, { digits: 4 }), 4.3219);
assert.equal(Exact.power(2, -3), 0.125);
assert.equal(Exact.product([3, 19.99, 0.85, 1.19], CENTS), 60.66);
assert.equal(Exact.product([2500, ...Array(30).fill(1.05)], CENTS), 10804.86);

assert.deepEqual(Exact.allocate(100, 3, CENTS), [33.34, 33.33, 33.33]);
assert.deepEqual(Exact.allocate(-9.99, [50, 30, 20], CENTS), [-4.99, -3, -2]);
assert.deepEqual(Exact.allocate(10, 3, { step: 0.05 }), [3.35, 3.35, 3.3]);
assert.deepEqual(Exact.allocate(1, [0, 0.5, 1.5], CENTS), [0, 0.25, 0.75]);

// A currency's record serves as the options.
const euro = { code: "EUR", symbol: "€", decimal: ",", rounding: 0, digits: 2 };
assert.equal(Exact.multiply(17.5, 0.19, euro), 3.33);
assert.deepEqual(Exact.allocate(0.05, [3, 7], euro), [0.02, 0.03]);
assert.equal(Exact.multiply(17.5, 0.19, { digits: undefined }), 3.325);

assert.throws(() => Exact.divide(100, 1.19), RangeError);
assert.throws(() => Exact.divide(1, 0, CENTS), RangeError);
assert.throws(() => Exact.add(2 ** 53, 1), RangeError);
assert.throws(() => Exact.add(NaN, 1), RangeError);
assert.throws(() => Exact.add("1", 1), TypeError);
assert.throws(() => Exact.dot([1], [1, 2]), RangeError);
assert.throws(() => Exact.allocate(0.005, 2, CENTS), RangeError);
assert.throws(() => Exact.allocate(1, [0, 0], CENTS), RangeError);
