// Saturating arithmetic on typed arrays, both short and long enough for SIMD.
import assert from "node:assert/strict";
import { Bulk } from "@plumbline/std";

const pixels = Uint8Array.of(10, 128, 250);
assert.deepEqual(Bulk.add(pixels, 20), Uint8Array.of(30, 148, 255));
assert.deepEqual(Bulk.add(pixels, -20), Uint8Array.of(0, 108, 230));
assert.deepEqual(Bulk.sub(pixels, Uint8Array.of(20, 28, 0)), Uint8Array.of(0, 100, 250));
assert.deepEqual(Bulk.mul(Int16Array.of(3, -3, 30000), 1.5), Int16Array.of(4, -4, 32767));
assert.deepEqual(Bulk.min(pixels, 100), Uint8Array.of(10, 100, 100));
assert.deepEqual(Bulk.max(pixels, 100), Uint8Array.of(100, 128, 250));
assert.deepEqual(Bulk.absDiff(Int8Array.of(-128, 9), 5), Int8Array.of(127, 4));
assert.deepEqual(Bulk.clamp(pixels, 16, 200), Uint8Array.of(16, 128, 200));
assert.deepEqual(Bulk.clamp(pixels, 200, 16), Uint8Array.of(16, 16, 16));
assert.deepEqual(
  Bulk.clamp(Float64Array.of(-Infinity, 0.5, NaN, 9), -1, 1),
  Float64Array.of(-1, 0.5, 0, 1),
);
assert.deepEqual(
  Bulk.add(Float64Array.of(0.1, 1e308, NaN), Float64Array.of(0.2, 1e308, 1)),
  Float64Array.of(0.30000000000000004, 1.7976931348623157e+308, 0),
);
assert.deepEqual(
  Bulk.mul(Float32Array.of(0.1, -3e38, 0), -2),
  Float32Array.of(-0.20000000298023224, 3.4028234663852886e+38, -0),
);
assert.deepEqual(
  Bulk.convert(Float32Array.of(-1, 1.9, 300, NaN), new Uint8Array(4)),
  Uint8Array.of(0, 1, 255, 0),
);
assert.deepEqual(Bulk.add(Buffer.from([1, 255]), 1), Uint8Array.of(2, 255));
assert.deepEqual(Bulk.sum(Float64Array.of(1e16, 1, -1e16)), 1);
assert.deepEqual(Bulk.sum(pixels), 388);
assert(["simd", "js"].includes(Bulk.backend()));

assert.equal(Bulk.mul(pixels, 0.5, pixels), pixels);
assert.deepEqual(pixels, Uint8Array.of(5, 64, 125));

const ramp = (Type) => Type.from({ length: 50_001 }, (_, i) => i % 251);
for (const Type of [Uint8Array, Int16Array, Uint32Array, Float32Array, Float64Array]) {
  const top = Type === Uint8Array ? 255 : Infinity;
  const expected = ramp(Type).map((x) => Math.min(2 * x, top));
  assert.deepEqual(Bulk.add(ramp(Type), ramp(Type)), expected);

  // The output overlaps the input, which is read as it was before the call.
  const shifted = ramp(Type);
  Bulk.add(shifted.subarray(0, -1), 1, shifted.subarray(1));
  assert.deepEqual(shifted.subarray(1), ramp(Type).subarray(0, -1).map((x) => x + 1));
}

assert.throws(() => Bulk.add(pixels, new Uint8Array(2)), RangeError);
assert.throws(() => Bulk.add(pixels, new Int8Array(3)), TypeError);
assert.throws(() => Bulk.add([1, 2], 1), TypeError);
