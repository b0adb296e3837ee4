// What a seed gives for each distribution, and a saved state. These are stored data.
import assert from "node:assert/strict";
import { Obj, Random } from "@plumbline/std";

/** Three draws, then the thousandth, which has passed through a method's rare branches. */
function draws(draw, random = Random.create("frozen")) {
  const all = Array.from({ length: 1000 }, () => draw(random));
  return [...all.slice(0, 3), all[999]];
}

assert.deepEqual(draws((random) => random.uniform(-2, 5)), [
  1.9227364714617052,
  0.9914533392124296,
  -1.6178056477110458,
  0.3773655874922279,
]);
assert.deepEqual(draws((random) => random.uniform(-1e308, 1e308)), [
  1.207818489890587e+307,
  -1.4529904593930575e+307,
  -8.908016136317273e+307,
  -3.2075268928793485e+307,
]);
assert.deepEqual(draws((random) => random.chance(0.5)), [false, true, true, true]);
assert.deepEqual(draws((random) => random.normal()), [
  -1.2142312247631188,
  1.7978412822614238,
  0.19986470581547255,
  -1.019060658939766,
]);
assert.deepEqual(draws((random) => random.normal(170, 8)), [
  160.28615020189505,
  184.38273025809139,
  171.59891764652377,
  161.84751472848188,
]);
assert.deepEqual(draws((random) => random.exponential()), [
  0.7826549762590556,
  1.227078780262611,
  0.12316670403797515,
  0.09622562927106892,
]);
assert.deepEqual(draws((random) => random.exponential(0.25)), [
  3.1306199050362222,
  4.908315121050444,
  0.4926668161519006,
  0.3849025170842757,
]);
assert.deepEqual(draws((random) => random.gamma(0.01)), [
  3.9703024551511085e-7,
  1.0974831394233116e-11,
  3.854213601619345e-29,
  0.0029327387535667986,
]);
assert.deepEqual(draws((random) => random.gamma(0.5, 3)), [
  0.6688221448980514,
  1.7528734979681784,
  2.2929127256899333,
  3.430581785686341,
]);
assert.deepEqual(draws((random) => random.gamma(4, 2)), [
  3.596834372223626,
  8.125696326447658,
  12.449789873678679,
  6.655533034014324,
]);
assert.deepEqual(draws((random) => random.gamma(1e20)), [
  99999999987857690000,
  100000000001998650000,
  100000000011083810000,
  99999999990714300000,
]);
assert.deepEqual(draws((random) => random.poisson(6)), [6, 5, 2, 5]);
assert.deepEqual(draws((random) => random.poisson(40)), [41, 36, 38, 37]);
assert.deepEqual(draws((random) => random.poisson(1e15)), [
  1000000005376753,
  999999982564050,
  999999989741019,
  1000000052193737,
]);
assert.deepEqual(draws((random) => random.binomial(20, 0.3)), [6, 6, 3, 5]);
assert.deepEqual(draws((random) => random.binomial(1000, 0.9)), [898, 905, 903, 903]);
assert.deepEqual(draws((random) => random.pick(["a", "b", "c", "d"])), ["d", "a", "a", "c"]);
assert.deepEqual(draws((random) => random.sample(["a", "b", "c", "d"], 2)), [
  ["d", "c"],
  ["a", "d"],
  ["d", "b"],
  ["a", "b"],
]);
const hundred = Uint8Array.from({ length: 100 }, (_, i) => i);
assert.deepEqual(draws((random) => random.sample(hundred, 3)), [[15, 14, 6], [22, 7, 74], [
  25,
  18,
  12,
], [66, 84, 6]]);
const weather = Random.create(1).weighted(["s", "r", "x", "f"], [7, 3, 0, 2.5]);
assert.deepEqual(
  Array.from({ length: 40 }, weather).join(""),
  "rssssrfrsssssrfssfrssrssrsffrsssssfsssfr",
);

assert.deepEqual(["", "7", "first run", "é😀"].map((seed) => Random.create(seed).u32()), [
  811904407,
  3932985301,
  941912876,
  324412934,
]);

const parent = Random.create("study");
const [one, other] = [parent.fork(), parent.fork()];
assert.deepEqual([one.u32(), other.u32(), one.fork().u32(), parent.u32()], [
  1915828208,
  4073703389,
  3965208370,
  2089757790,
]);

const saved = "xoshiro128ss.v1.2feb6e95bdd73226b266f10328efe333.2e2f35ef";
assert.equal(Random.create(42).state(), saved);
assert.equal(JSON.stringify({ random: Random.create(42) }), `{"random":"${saved}"}`);
assert.deepEqual(draws((random) => random.normal(), Random.restore(saved)), [
  1.8696327561899508,
  0.014095673305215835,
  -0.8814506610016891,
  -0.6871385644849324,
]);
assert.throws(() => Random.restore(saved.slice(0, -1)), RangeError);

const game = { score: 0, random: Random.create(3) };
assert.equal(Obj.clone(game).random.float(), game.random.float());

const refusing = Random.restore(saved);
assert.throws(() => refusing.normal(0, -1), RangeError);
assert.throws(() => refusing.uniform(2, 1), RangeError);
assert.throws(() => refusing.sample([1, 2], 3), RangeError);
assert.throws(() => refusing.pick("text"), TypeError);
assert.equal(refusing.state(), saved);
