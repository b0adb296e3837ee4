import assert from "node:assert/strict";
import * as N from "@plumbline/std/number";
import "@plumbline/std/register-globals";

assert.deepEqual([N.round(19.994, 0.01), N.floor(1, 1 / 3), N.ceil(0.5, 1 / 3)], [19.99, 1, 2 / 3]);
assert.deepEqual([N.toFixed(1e21, 0), N.toFixed(1, 101)], ["1000000000000000000000", "NaN"]);
assert.deepEqual([N.modulo(0.7, 0.1), N.wrap(0.3, 0, 0.1), N.lerp(10, 20, 1.5)], [0, 0, 25]);
assert.deepEqual([N.isGreater(Infinity, 0), N.equals("1", 1), N.unequals("1", 1)], [
  false,
  false,
  false,
]);
assert.equal(N.strictGetType(Infinity), "infinite");
assert.throws(() => N.strictClamp(150, 100, 0), { name: "RangeError", message: /strictClamp/ });

assert.equal(Number.round(1.13, 0.05), 1.15);
assert.throws(() => Number.Strict.isEven("3"), TypeError);
