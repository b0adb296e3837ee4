import assert from "node:assert/strict";
import * as N from "@plumbline/std/number";
import "@plumbline/std/register-globals";

assert.deepEqual([N.round(1.13, 0.05), N.round(19.99, 2), N.round(1.13, 0)], [1.15, 20, NaN]);
assert.deepEqual([N.ceil(41, 15), N.floor(0.3, 0.1), N.round(-2.5)], [45, 0.3, -2]);
assert.deepEqual([N.toFixed(1.005, 2), N.toFinancial(-0.001)], ["1.01", "0.00"]);
assert.deepEqual([N.toExponential(1250, 1), N.toPrecision(1.005, 3)], ["1.3e+3", "1.01"]);
assert.deepEqual([N.clamp(150, 0, 100), N.clamp(150, 100, 0), N.clamp(NaN, 1, 3)], [100, NaN, NaN]);
assert.deepEqual([N.wrap(370, 0, 360), N.modulo(7, -3), N.fraction(19.99)], [10, -2, 0.99]);
assert.deepEqual([1, 1.5, 1n, Infinity, NaN].map((value) => N.getType(value)), [
  "integer",
  "float",
  "bigint",
  "infinite",
  "nan",
]);
assert.equal(N.precision(1.25), 2);

assert.ok(N.equals(1.1, 1, 0.1) && N.isMultipleOf(0.3, 0.1) && N.isPowerOf(1024, 2));
assert.ok(N.isIntegerBetween(443, 1, 65535) && !N.isBetween(1, 1, 2, false));
assert.ok(N.isIn(2, [1, 2]) && N.hasNumber(1234, 23) && N.isMaximum(3, 3));
assert.ok(N.isHexadecimal("-0x1F") && N.isPrime(97) && !N.isEven("4"));

assert.equal(N.strictIsEven(3), false);
assert.throws(() => N.strictIsEven("3"), TypeError);
assert.throws(() => N.strictCeil(10.5, 0), RangeError);

assert.equal(Number.isOdd(7), true);
assert.equal(Number.Strict.ceil(10.2, 1), 11);
assert.deepEqual(Object.keys(Number), []);
