// Everyday uses of `Bulk`. `bulk_grid.mjs` has every operation on every type.
import { Bulk } from "../../../npm/esm/mod.js";
import { compile, fillSmall, saturatingLoop, statisticsLoops, TYPES } from "../_bulk_loops.mjs";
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

for (const type of [f32, f64, i32]) {
  row(`Bulk.add, ${type.name}`, arraysOf(type), Bulk.add, adding(type));
}
row("Bulk.add, Float32Array in a workspace", inWorkspace(f32), Bulk.add, adding(f32));
for (const length of [16, 100, 1000]) {
  row(`Bulk.add, ${length} bytes`, arraysOf(u8, length), Bulk.add, adding(u8), 1);
}

{
  const [a, b, out] = many(3, () => random.fill(new Uint8Array(MEBIBYTE)));
  const clampedOut = new Uint8ClampedArray(MEBIBYTE);
  const loop = saturatingLoop("a[i] + b[i]", clamped, { fits: true });
  whole("Bulk.add, 1 MiB of bytes", () => Bulk.add(a, b, out), {
    "clamped loop": () => loop(a, b, clampedOut),
    "out.set(a)": () => out.set(a),
  }, { answer: (bytes) => Uint8Array.from(bytes), differing: ["out.set(a)"] });
}

{
  const [a, b, out] = inWorkspace(u8);
  whole("Bulk.add, bytes in a workspace", () => Bulk.add(a, b, out), {
    "out.set(a)": () => out.set(a),
  }, { items: LENGTH, differing: ["out.set(a)"] });
}

row(
  "Bulk.mul, bytes by 1.2",
  arraysOf(u8),
  (a, _, out) => Bulk.mul(a, 1.2, out),
  saturatingLoop("a[i] * 1.2", u8),
);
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
row("Bulk.sum, bytes", arraysOf(u8), Bulk.sum, compile(statisticsLoops(u8).sum));

const lists = arraysOf(f64).map((array) => Array.from(array));
for (const statistic of ["sum", "dot", "extent"]) {
  const loop = compile(statisticsLoops(f64)[statistic]);
  row(`Bulk.${statistic}, number[]`, lists, Bulk[statistic], loop);
}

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
