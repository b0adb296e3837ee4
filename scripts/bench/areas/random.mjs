import * as d3 from "d3-random";
import { bisectRight, cumsum, shuffler } from "d3-array";
import seedrandom from "seedrandom";
import { Random } from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const stream = Random.create("benchmark");
const alea = seedrandom.alea("benchmark");
const shuffle = shuffler(d3.randomLcg(0.5));

// No two generators give the same draws, so the tests check the answers and these rows do not.
const unchecked = (peers) => ({ differing: Object.keys(peers) });
const row = (name, inputs, ours, peers) =>
  each(`Random ${name}`, inputs, ours, peers, unchecked(peers));

/** A row for a distribution of d3-random, with its default source and with its seeded one. */
function distribution(name, ours, factory, ...parameters) {
  const unseeded = factory(...parameters);
  const seeded = factory.source(d3.randomLcg(0.5))(...parameters);
  row(name, turns, ours, { "d3-random": () => unseeded(), "d3-random, seeded": () => seeded() });
}

const turns = many(4096, (i) => i);
const hundred = many(100, (i) => `item ${i}`);
const million = many(1e6, (i) => i);
const weights = many(100, () => random.uniform(0.1, 10));

// A real program has several streams, and shows the engine more than one kind of array.
for (let i = 0; i < 2000; i++) {
  const other = stream.fork();
  other.pick(other.shuffle([i, other.normal(), other.gamma(0.5), other.binomial(i, 0.3)]));
  other.sample([other, hundred, other.poisson(i), other.int(0, 1e12), other.beta(0.5, 3)], 2);
}

row("float", turns, () => stream.float(), {
  "seedrandom alea": () => alea.double(),
  "Math.random": () => Math.random(),
});
distribution("normal", () => stream.normal(5, 2), d3.randomNormal, 5, 2);
distribution("logNormal", () => stream.logNormal(1, 0.5), d3.randomLogNormal, 1, 0.5);
distribution("beta(2, 5)", () => stream.beta(2, 5), d3.randomBeta, 2, 5);
distribution("beta(0.5, 0.5)", () => stream.beta(0.5, 0.5), d3.randomBeta, 0.5, 0.5);
distribution("poisson(100)", () => stream.poisson(100), d3.randomPoisson, 100);

const deck = many(4096, (i) => i);
const shufflers = { "d3-array, seeded": () => shuffle(deck) };
whole("Random shuffle", () => stream.shuffle(deck), shufflers, {
  items: deck.length,
  ...unchecked(shufflers),
});

const drawItem = stream.weighted(hundred, weights);
const totals = cumsum(weights);
row("weighted, a draw from 100", turns, () => drawItem(), {
  "d3-array": () => hundred[bisectRight(totals, Math.random() * totals[99])],
});

const names = many(256, (i) => `trial ${i}`);
row("create, a string", names, Random.create, { "seedrandom alea": (s) => seedrandom.alea(s) });

growth("Random sample, 10,000 of a million", (n) => () => stream.sample(million, 1e4 * n));
growth(
  "Random sample, half of 10,000 by weight",
  (n, items = many(1e4 * n, random.float)) => () => stream.sample(items, items.length / 2, items),
);
growth(
  "Random weighted, 10,000 items",
  (n, items = many(1e4 * n, random.float)) => () => stream.weighted(items, items),
);
