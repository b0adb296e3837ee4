// `Bulk`, beside the plain loops that give the same results.
import { bin } from "d3-array";
import { sampleCorrelation } from "simple-statistics";
import { Bulk } from "../../../npm/esm/mod.js";
import {
  compensatedSum,
  compile,
  fillSmall,
  plainSum,
  saturatingLoop,
  TYPES,
} from "../_bulk_loops.mjs";
import { growth, whole } from "../_harness.mjs";
import { many, random } from "../_inputs.mjs";

const { u8, clamped, i16, i32, f32, f64 } = TYPES;
const LENGTH = 2 ** 18;
const MEBIBYTE = 2 ** 20;

// A real program has shown the engine more than the one type that each row times.
for (let i = 0; i < 20_000; i++) {
  const other = new [Int16Array, Float32Array, Uint8ClampedArray, Uint32Array, Float64Array][i % 5](
    4,
  );
  Bulk.sum(Bulk.scale(Bulk.add(other, i % 3 ? i % 7 : other), { factor: 1.5 }));
}

/** The arrays `a`, `b` and `out`. */
const arraysOf = ({ Type }, length = LENGTH) => many(3, () => fillSmall(new Type(length)));

function inWorkspace({ Type }) {
  const space = Bulk.workspace(3 * LENGTH * Type.BYTES_PER_ELEMENT);
  return many(3, () => fillSmall(space.array(Type, LENGTH)));
}

/** Times `ours` beside `loop`, each a function of the same three arrays. */
function row(name, [a, b, out], ours, loop, items = a.length) {
  const answer = (result) => typeof result === "number" ? result : Array.from(result);
  whole(name, () => ours(a, b, out), { loop: () => loop(a, b, out) }, { items, answer });
}

const adding = (type) => saturatingLoop("a[i] + b[i]", type);

for (const type of [u8, i32, f32, f64]) {
  row(`Bulk.add, ${type.name}`, arraysOf(type), Bulk.add, adding(type));
}
row("Bulk.add, Float32Array in a workspace", inWorkspace(f32), Bulk.add, adding(f32));
for (const length of [16, 1000]) {
  row(`Bulk.add, ${length} bytes`, arraysOf(u8, length), Bulk.add, adding(u8), 1);
}

row(
  "Bulk.scale, bytes",
  arraysOf(u8),
  (a, _, out) => Bulk.scale(a, { factor: 1.2, offset: 3 }, out),
  saturatingLoop("a[i] * 1.2 + 3", u8, { rounds: true }),
);
row(
  "Bulk.scale, pixels but not their alpha",
  arraysOf(clamped),
  (a, _, out) => Bulk.scale(a, { factor: [1.2, 1.2, 1.2, 1] }, out),
  compile(`
    for (let i = 0; i < a.length; i += 4) {
      out[i] = a[i] * 1.2;
      out[i + 1] = a[i + 1] * 1.2;
      out[i + 2] = a[i + 2] * 1.2;
      out[i + 3] = a[i + 3];
    }
    return out;`),
);
row(
  "Bulk.convert, Float32Array to Int16Array",
  arraysOf(f32).with(2, new Int16Array(LENGTH)),
  (a, _, out) => Bulk.convert(a, out),
  saturatingLoop("a[i]", i16),
);
row("Bulk.sum, bytes", arraysOf(u8), Bulk.sum, plainSum);

row("Bulk.sum, Float64Array", arraysOf(f64), Bulk.sum, compensatedSum);

const [xs, ys] = many(2, () => Float64Array.from({ length: LENGTH }, () => random.normal(50, 10)));
const perItem = { items: LENGTH };
const BINS = { min: 0, max: 100, bins: 20 };
const binned = bin().domain([0, 100]).thresholds(20);
whole("Bulk.histogram", () => Bulk.histogram(xs, BINS).counts, {
  "d3-array": () => binned(xs).slice(0, BINS.bins).map(({ length }) => length),
}, perItem);

const [xList, yList] = [xs, ys].map((array) => Array.from(array));
// Each gets the kind of array on which it is fastest.
whole("Bulk.correlation", () => Bulk.correlation(xs, ys), {
  "simple-statistics": () => sampleCorrelation(xList, yList),
}, { ...perItem, answer: (r) => r.toFixed(10) });

const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];
whole("Bulk.quantiles, five", () => Bulk.quantiles(xs, SHARES), {
  "a call for each": () => SHARES.map((p) => Bulk.quantile(xs, p)),
}, perItem);

// Both sizes are past the processor's caches.
growth("Bulk.add, 64 MiB", (scale) => {
  const bytes = new Uint8Array(64 * MEBIBYTE * scale).fill(1);
  return () => Bulk.add(bytes, bytes, bytes);
});

const ORDERS = { random: () => random.float(), sorted: (_, i) => i, equal: () => 7 };
for (const [order, element] of Object.entries(ORDERS)) {
  growth(`Bulk.quantile, 50,000 ${order}`, (scale) => {
    const values = Float64Array.from({ length: 50_000 * scale }, element);
    return () => Bulk.quantile(values, 0.5);
  });
}
