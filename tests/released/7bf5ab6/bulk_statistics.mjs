// Scaling, workspaces and statistics.
import assert from "node:assert/strict";
import { Bulk } from "@plumbline/std";

const pixel = Uint8Array.of(10, 100, 250, 128);
assert.deepEqual(
  Bulk.scale(pixel, { factor: [1.2, 1.2, 1.2, 1] }),
  Uint8Array.of(12, 120, 255, 128),
);
assert.deepEqual(Bulk.scale(pixel, { factor: -1, offset: 255 }), Uint8Array.of(245, 155, 5, 127));
assert.deepEqual(
  Bulk.scale(pixel, { factor: undefined, offset: 0.5 }),
  Uint8Array.of(10, 100, 250, 128),
);
assert.deepEqual(
  Bulk.scale(Float32Array.of(0.5, -1, 1.25), { factor: 32767 }, new Int16Array(3)),
  Int16Array.of(16384, -32767, 32767),
);
assert.deepEqual(
  Bulk.blend(pixel, Uint8Array.of(30, 0, 50, 128), 0.5),
  Uint8Array.of(20, 50, 150, 128),
);
assert.deepEqual(
  Bulk.addScaled(Float64Array.of(0, 10), Float64Array.of(4, -2), 0.5),
  Float64Array.of(2, 9),
);
assert.throws(() => Bulk.scale(pixel, { factr: 2 }), TypeError);

const count = 10_000;
const space = Bulk.workspace(2 * count * Float32Array.BYTES_PER_ELEMENT);
const height = space.array(Float32Array, count).fill(100);
const speed = space.array(Float32Array, count);
for (let step = 0; step < 4; step++) {
  Bulk.sub(speed, 2.5, speed);
  Bulk.addScaled(height, speed, 0.25, height);
}
assert.deepEqual(Bulk.extent(height), [93.75, 93.75]);
assert.throws(() => space.array(Float32Array, 1), RangeError);

const times = [12, 15, 11, 40, 12];
assert.deepEqual([Bulk.sum(times), Bulk.mean(times), Bulk.variance(times), Bulk.deviation(times)], [
  90,
  18,
  153.5,
  12.389511693363866,
]);
assert.deepEqual([0, 0.5, 0.875, 1].map((p) => Bulk.quantile(times, p)), [11, 12, 27.5, 40]);
assert.deepEqual(Bulk.extent(times), [11, 40]);
assert.deepEqual(Bulk.extent([0, -0]), [-0, 0]);
assert.deepEqual(Bulk.variance([1e9 + 1, 1e9 + 2, 1e9 + 3]), 1);
assert.deepEqual(Bulk.dot([1e9 + 1, 1e9], Float64Array.of(1e9 - 1, -1e9)), -1);
assert.deepEqual([Bulk.sum([]), Bulk.mean([]), Bulk.variance([1]), Bulk.quantile([1, NaN], 0.5)], [
  0,
  NaN,
  NaN,
  NaN,
]);
assert.deepEqual(times, [12, 15, 11, 40, 12]);

const long = Float64Array.from({ length: 100_003 }, (_, i) => (i * 7919 % 10_007) / 7);
assert.deepEqual([Bulk.sum(long), Bulk.mean(long), Bulk.variance(long), Bulk.dot(long, long)], [
  71473834.28571428,
  714.7169013501024,
  170308.3930210121,
  68114737287.18367,
]);
assert.deepEqual([0.001, 0.5, 0.99].map((p) => Bulk.quantile(long, p)), [
  1.4285714285714286,
  714.7142857142857,
  1415.142857142857,
]);

assert.throws(() => Bulk.quantile(times, 50), RangeError);
assert.throws(() => Bulk.mean([1, "2"]), TypeError);
