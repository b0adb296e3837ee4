import assert from "node:assert/strict";
import { F32, F64, I16, I32, I64, I8, Random, U16, U32, U64, U8 } from "@plumbline/std";

assert.deepEqual([U8.add(250, 10), U8.checkedAdd(250, 10), U8.wrappingAdd(250, 10)], [
  255,
  null,
  4,
]);
assert.deepEqual([U8.mul(100, 1.5), U32.sub(5, 10), I8.abs(-128)], [150, 0, 127]);
assert.deepEqual([I32.div(-7, 2), I32.mod(-7, 2), I16.div(-1, 0)], [-3, -1, -32768]);
assert.deepEqual([300, -5, 1.9, NaN].map(U8.from), [255, 0, 1, 0]);
assert.deepEqual([8080, 70_000, "8080"].map(U16.tryFrom), [8080, null, null]);
assert.deepEqual([U8.clamp(9, 1, 3), U8.ter(1, 2, 3, 4), F64.clamp(-9, 1, 3)], [3, 3, 1]);
assert.deepEqual([U8.rotl(0x81, 1), U32.shl(1, 32), I8.shr(-128, 7), U16.clz(1)], [3, 0, -1, 15]);
assert.deepEqual([U8.sin(64), U8.cos(0), U8.log(255), U8.exp(0)], [255, 255, 255, 1]);
assert.throws(() => U8.add("1", 2), TypeError);

assert.deepEqual([U64.from(1e6), U64.tryFrom(5), I64.tryFrom(2n ** 63n)], [1_000_000n, 5n, null]);
assert.deepEqual([U64.from(2 ** 63), U64.wrap(-1)], [2n ** 63n, U64.MAX]);
assert.deepEqual([U64.pow(3n, 10n ** 18n), I64.neg(I64.MIN)], [U64.MAX, I64.MAX]);
assert.equal(U64.popcount(U64.MAX), 64n);

assert.deepEqual([F64.div(1, 0), F64.div(0, 0), F64.checkedDiv(0, 0)], [F64.MAX, 0, null]);
assert.equal(F32.add(2 ** 24, 1), 2 ** 24);

let hash = 0x811c9dc5;
for (const byte of new TextEncoder().encode("foobar")) {
  hash = U32.wrappingMul(U32.xor(hash, byte), 0x01000193);
}
assert.equal(hash, 0xbf9cf968);

// What a seed gave in this release
Random.seed(7);
const types = [U8, U16, U32, U64, I8, I16, I32, I64, F32, F64];
assert.deepEqual(types.map((type) => type.getRandom()), [
  65,
  8612,
  2992800842,
  15414554047357476806n,
  -25,
  -21978,
  -1829464154,
  -7229044550173563235n,
  0.7657537460327148,
  0.9814148578813952,
]);
assert.deepEqual(types.map((type) => type.getRandomFromRange(type.from(1), type.from(100))), [
  16,
  24,
  57,
  35n,
  22,
  82,
  3,
  28n,
  60.775794982910156,
  31.00580696047055,
]);
