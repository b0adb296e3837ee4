import assert from "node:assert/strict";
import { strto, toBigInt, toBoolean, toInteger, toNumber } from "@plumbline/std";
import * as convert from "@plumbline/std/convert";

assert.equal(toNumber(" 1.5e3 "), 1500);
assert.equal(toNumber(true), 1);
assert.equal(toNumber("-0"), -0);
for (const bad of ["", "0x10", "1,5", "1e999", NaN, null, undefined, {}, Symbol("s")]) {
  assert.equal(toNumber(bad), null);
}
assert.equal(toNumber("123.99999", { roundingMode: "floor", digits: 2 }), 123.99);
assert.equal(toNumber("123.99999", { digits: 2 }), 123.99999);
assert.equal(toNumber("2.5", { roundingMode: "halfEven", digits: undefined }), 2);

// One object of settings, shared with the rest of a program.
const field = { name: "price", label: "Price", min: 0, roundingMode: "ceil", digits: 1 };
assert.equal(toNumber("1.01", field), 1.1);
assert.equal(convert.toNumberOrThrow("1.01", field), 1.1);

// As callbacks, which are also given an index and the array.
assert.deepEqual(["1.5", "2.5", "x"].map(toNumber), [1.5, 2.5, null]);
assert.deepEqual(["1.5", "2.5"].map(convert.toNumberOrThrow), [1.5, 2.5]);
assert.deepEqual(["12.99", "-1.5", "9007199254740993"].map(toInteger), [12, -2, null]);
assert.deepEqual(["9007199254740993", "12.5", 7].map(toBigInt), [9007199254740993n, null, 7n]);
assert.deepEqual(["Off", "YES", 1, "maybe"].map(toBoolean), [false, true, true, null]);

assert.throws(() => convert.toNumberOrThrow("abc"), {
  name: "TypeError",
  message: "Cannot convert abc to number.",
});
assert.equal(convert.toIntegerOrThrow("12.99"), 12);
assert.deepEqual([1.5, NaN, "1"].map(convert.isNumber), [true, false, false]);
assert.deepEqual([2, 1.5].map(convert.isInteger), [true, false]);
assert.deepEqual([2, -2].map(convert.isPositiveInteger), [true, false]);

assert.equal(strto.safeint("42", null), 42);
assert.equal(strto.safeint(" 42", "bad"), "bad");
assert.equal(strto.inexactint("9007199254740993", null), 2 ** 53);
assert.equal(strto.finitefloat(".3e-3", null), 0.0003);
assert.equal(strto.finitefloat("5.", undefined), undefined);
assert.equal(strto.float("-Infinity", null), -Infinity);
assert.throws(() => strto.safeint("42"), TypeError);
