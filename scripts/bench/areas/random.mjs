import * as d3 from "d3-random";
import { bisectRight, cumsum, shuffler } from "d3-array";
import { sample, sampleSize } from "es-toolkit";
import seedrandom from "seedrandom";
import { Random } from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const stream = Random.create("benchmark");
const alea = seedrandom.alea("benchmark", { state: true });
const xor128 = seedrandom.xor128("benchmark");
const shuffle = shuffler(Math.random);

// No two generators give the same draws, so the tests check the answers and these rows do not.
const unchecked = (peers) => ({ differing: Object.keys(peers) });
const row = (name, inputs, ours, peers) =>
  each(`Random ${name}`, inputs, ours, peers, unchecked(peers));
const job = (name, items, ours, peers) =>
  whole(`Random ${name}`, ours, peers, { items, ...unchecked(peers) });

/** A row for a distribution of d3-random, with its default source and with its seeded one. */
function distribution(name, ours, factory, ...parameters) {
  const unseeded = factory(...parameters);
  const seeded = factory.source(d3.randomLcg(0.5))(...parameters);
  row(name, turns, ours, { "d3-random": () => unseeded(), "d3-random, seeded": () => seeded() });
}

const turns = many(4096, (i) => i);
const sizes = many(4096, () => random.int(2, 1000));
const fractions = many(4096, random.float);
const hundred = many(100, (i) => `item ${i}`);
const million = many(1e6, (i) => i);
const weights = many(100, () => random.uniform(0.1, 10));
const TYPES = [Uint8Array, Int16Array, Uint32Array, Float32Array, Float64Array, BigUint64Array];

// A real program has several streams, and shows the engine more than one kind of array.
for (let i = 0; i < 2000; i++) {
  const other = stream.fork();
  for (const Type of TYPES) other.fill(new Type(4));
  other.pick(other.shuffle([i, other.normal(), other.gamma(0.5), other.binomial(i, 0.3)]));
  other.sample([other, hundred, other.poisson(i), other.int(0, 1e12)], 2);
}

row("u32", turns, () => stream.u32(), { "seedrandom xor128": () => xor128.int32() >>> 0 });
row("float", turns, () => stream.float(), {
  "seedrandom alea": () => alea.double(),
  "Math.random": () => Math.random(),
});
row("int", sizes, (size) => stream.int(0, size), {
  "seedrandom alea": (size) => Math.floor(alea() * size),
  "Math.random": (size) => Math.floor(Math.random() * size),
});
row("chance", fractions, (p) => stream.chance(p), { "Math.random": (p) => Math.random() < p });
distribution("uniform", () => stream.uniform(2.5, 10), d3.randomUniform, 2.5, 10);
distribution("normal", () => stream.normal(5, 2), d3.randomNormal, 5, 2);
distribution("exponential", () => stream.exponential(3), d3.randomExponential, 3);
for (const shape of [0.3, 4]) {
  distribution(`gamma(${shape})`, () => stream.gamma(shape, 2), d3.randomGamma, shape, 2);
}
for (const mean of [0.5, 4, 12, 100, 1e9]) {
  distribution(`poisson(${mean})`, () => stream.poisson(mean), d3.randomPoisson, mean);
}
for (const n of [10, 50, 1e9]) {
  distribution(`binomial(${n}, 0.3)`, () => stream.binomial(n, 0.3), d3.randomBinomial, n, 0.3);
}

row("pick", turns, () => stream.pick(hundred), { "es-toolkit": () => sample(hundred) });
for (const [items, count] of [[hundred, 5], [hundred, 50], [million, 1000]]) {
  job(`sample, ${count} of ${items.length}`, count, () => stream.sample(items, count), {
    "es-toolkit": () => sampleSize(items, count),
  });
}
job("shuffle", sizes.length, () => stream.shuffle(sizes), { "d3-array": () => shuffle(sizes) });

const drawItem = stream.weighted(hundred, weights);
const totals = cumsum(weights);
function searchTotals(point) {
  let low = 0;
  let high = totals.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (totals[middle] <= point) low = middle + 1;
    else high = middle;
  }
  return low;
}
row("weighted, a draw from 100", turns, () => drawItem(), {
  "a search of running totals": () => hundred[searchTotals(Math.random() * totals[99])],
  "d3-array": () => hundred[bisectRight(totals, Math.random() * totals[99])],
});
job("weighted, preparing 100", 1, () => stream.weighted(hundred, weights), {
  "d3-array's running totals": () => cumsum(weights),
});

const [bytes, , words, , doubles, bigints] = TYPES.map((Type) => new Type(4096));
job("fill, Uint8Array", bytes.length, () => stream.fill(bytes), {
  "seedrandom xor128": () => {
    for (let i = 0; i < bytes.length; i++) bytes[i] = xor128.int32();
  },
});
job("fill, Uint32Array", words.length, () => stream.fill(words), {
  "seedrandom xor128": () => {
    for (let i = 0; i < words.length; i++) words[i] = xor128.int32();
  },
});
job("fill, Float64Array", doubles.length, () => stream.fill(doubles), {
  "Math.random": () => {
    for (let i = 0; i < doubles.length; i++) doubles[i] = Math.random();
  },
});
job("fill, BigUint64Array", bigints.length, () => stream.fill(bigints), {
  "seedrandom xor128": () => {
    for (let i = 0; i < bigints.length; i++) {
      bigints[i] = (BigInt(xor128.int32()) << 32n) | BigInt(xor128.int32() >>> 0);
    }
  },
});

const seeds = many(256, (i) => i);
const names = seeds.map((seed) => `trial ${seed}`);
row("create, a number", seeds, Random.create, { "seedrandom alea": (n) => seedrandom.alea(n) });
row("create, a string", names, Random.create, { "seedrandom alea": (s) => seedrandom.alea(s) });
row("fork", seeds, () => stream.fork(), { "seedrandom alea": () => seedrandom.alea(alea.int32()) });
row("state and restore", seeds, () => Random.restore(stream.state()), {
  "seedrandom alea": () => seedrandom.alea("", { state: JSON.parse(JSON.stringify(alea.state())) }),
});

growth("Random sample, 10,000 of a million", (n) => () => stream.sample(million, 1e4 * n));
growth(
  "Random weighted, 10,000 items",
  (n, items = many(1e4 * n, random.float)) => () => stream.weighted(items, items),
);
