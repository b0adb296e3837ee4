import assert from "node:assert/strict";
import { Exact, F32, F64, I64, I8, U32, U64, U8 } from "@plumbline/std/numeric";

assert.deepEqual([U8.div(7, 2), U32.mul(19.99, 100), U32.checkedMul(19.99, 100)], [3, 1998, 1998]);
assert.equal(U32.from(Exact.multiply(19.99, 100, { digits: 0 })), 1999);
assert.deepEqual([I8.neg(0), I8.from(-0.5), I8.mod(5, 0), I8.wrap(200)], [0, 0, 0, -56]);
assert.deepEqual([F32.tryFrom(0.1), F32.tryFrom(0.5), F64.shl(3, 2)], [null, 0.5, 12]);
assert.deepEqual([F64.MIN, F64.log(0), F64.add(NaN, 1)], [-F64.MAX, F64.MIN, 0]);
assert.deepEqual([2 ** 53 - 1, 1e18, 1.5, -1].map(U64.tryFrom), [
  2n ** 53n - 1n,
  10n ** 18n,
  null,
  null,
]);
assert.deepEqual([I64.from(Infinity), I64.shr(-8n, 1), U64.rotr(1n, 1n)], [
  I64.MAX,
  -4n,
  2n ** 63n,
]);
assert.equal(U8.getRandomFromRange(255, 256), 255);
assert.equal(U8.getRandomFromRange(9, 9), 9);
