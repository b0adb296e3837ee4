// What integer seeds give. Users keep seeds, so these are stored data.
import assert from "node:assert/strict";
import { F64, I64, Random, U32, U8 } from "@plumbline/std";

function first(seed, draw) {
  const random = Random.create(seed);
  return Array.from({ length: 4 }, () => draw(random));
}

assert.deepEqual(first(0, (random) => random.u32()), [
  3737715805,
  2584255861,
  2876756834,
  3286328325,
]);
assert.deepEqual(first(-1, (random) => random.u32()), [
  477689756,
  2493998634,
  555695776,
  607808419,
]);
assert.deepEqual(first(Number.MAX_SAFE_INTEGER, (random) => random.u32()), [
  1233166643,
  1287031142,
  661813442,
  2960669951,
]);
assert.deepEqual(first(Number.MIN_SAFE_INTEGER, (random) => random.u32()), [
  983715770,
  2843107640,
  3874663299,
  2891589204,
]);
assert.deepEqual(first(7, (random) => random.float()), [
  0.4193503198121573,
  0.6968158891795393,
  0.4836021620754253,
  0.774889504453985,
]);
assert.deepEqual(first(7, (random) => random.int(1, 7)), [6, 5, 3, 3]);
assert.deepEqual(first(7, (random) => random.int(-1e12, 1e12)), [
  171888087460,
  -640442290372,
  901033836903,
  584167024550,
]);
assert.deepEqual(first(7, (random) => random.int(Number.MIN_SAFE_INTEGER, 2 ** 53)), [
  -5230027366653532,
  7526635910553542,
  -2027615087716442,
  -5579142048747423,
]);
assert.deepEqual(Random.create(7).shuffle(["a", "b", "c", "d", "e"]), ["b", "d", "c", "a", "e"]);
assert.deepEqual(
  Random.create(7).shuffle(Uint8Array.of(1, 2, 3, 4, 5)),
  Uint8Array.of(2, 4, 3, 1, 5),
);
assert.deepEqual(Random.create(7).shuffle(Object.seal([1, 2, 3, 4, 5])), [2, 4, 3, 1, 5]);
assert.deepEqual(Random.create(7).shuffle(Object.freeze([1])), [1]);
assert.deepEqual(Random.create(7).fill(new Uint8Array(3)), Uint8Array.of(65, 164, 74));
assert.deepEqual(
  Random.create(7).fill(new Uint8ClampedArray(3)),
  Uint8ClampedArray.of(65, 164, 74),
);
assert.deepEqual(Random.create(7).fill(new Int16Array(3)), Int16Array.of(-29119, 8612, -31670));
assert.deepEqual(
  Random.create(7).fill(new Uint32Array(3)),
  Uint32Array.of(1801096769, 1554325924, 2992800842),
);
assert.deepEqual(
  Random.create(7).fill(new Float32Array(2)),
  Float32Array.of(0.4193505048751831, 0.3618946671485901),
);
assert.deepEqual(
  Random.create(7).fill(new Float64Array(2)),
  Float64Array.of(0.4193503198121573, 0.6968158891795393),
);
assert.deepEqual(
  Random.create(7).fill(new BigInt64Array(2)),
  BigInt64Array.of(7735651721340592548n, -5592762330289307844n),
);

const { int, float } = Random.create(3);
assert.deepEqual([int(0, 100), float()], [40, 0.7341349991988753]);

Random.seed(7);
assert.deepEqual([U32.getRandom(), U8.getRandom(), U8.getRandomFromRange(1, 7)], [
  1801096769,
  164,
  3,
]);
assert.deepEqual([F64.getRandom(), F64.getRandomFromRange(-1, 1), I64.getRandom()], [
  0.8356244485867073,
  -0.7585989118148817,
  -7229044550173563235n,
]);

assert.throws(() => Random.create(0.5), RangeError);
assert.throws(() => Random.create(1).int(3, 3), RangeError);
assert.throws(() => Random.create(1).fill([0]), TypeError);
assert.throws(() => Random.create(1).shuffle(Object.freeze([1, 2, 3])), TypeError);
