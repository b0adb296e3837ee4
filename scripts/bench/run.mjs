// Measures the built package under Node.js and Deno: `npm run bench -- [area] [word in a row]`.
// A run of every area also draws the README's chart. With `PLUMBLINE_BENCH_RUNS=3` it measures three
// times, and keeps each ratio's median.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { chartOf } from "./_chart.mjs";
import { median } from "./_timing.mjs";

const AREAS = new URL("areas/", import.meta.url);
const RESULTS = new URL("results/", import.meta.url);
const CHART = new URL("../../docs/speed.svg", import.meta.url);
const RUNTIMES = {
  "Node.js": [process.execPath, "--expose-gc"],
  "Deno": ["deno", "run", "--allow-all", "--v8-flags=--expose-gc"],
};

const rowsFileOf = (runtime) => fileURLToPath(new URL(`${runtime}.jsonl`, RESULTS));

/** Runs an area in a process of its own, which adds its rows to the runtime's file. */
function measure(runtime, area, word) {
  console.log(`\n${area} under ${runtime}: our time, and how many times faster than each peer`);
  const [program, ...flags] = RUNTIMES[runtime];
  const { status } = spawnSync(program, [...flags, `${area}.mjs`, word], {
    cwd: AREAS,
    env: { ...process.env, PLUMBLINE_BENCH_ROWS: rowsFileOf(runtime) },
    stdio: "inherit",
  });
  if (status !== 0) process.exit(1);
}

/** The median of each ratio that a runtime's file holds, by row and peer. */
function mediansOf(runtime) {
  const ratiosByRow = {};
  for (const line of readFileSync(rowsFileOf(runtime), "utf8").split("\n").filter(Boolean)) {
    const { name, ratios } = JSON.parse(line);
    (ratiosByRow[name] ??= []).push(ratios);
  }
  return mapValues(
    ratiosByRow,
    (runs) => mapValues(runs[0], (_, peer) => median(runs.map((ratios) => ratios[peer]))),
  );
}

function mapValues(object, change) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

const allAreas = readdirSync(AREAS).map((file) => file.replace(".mjs", ""));
const [chosenArea, word = ""] = process.argv.slice(2);
if (chosenArea && !allAreas.includes(chosenArea)) {
  console.error(`There is no area "${chosenArea}". The areas are ${allAreas.join(", ")}.`);
  process.exit(2);
}
const runs = Number(process.env.PLUMBLINE_BENCH_RUNS ?? 1);
if (!(Number.isInteger(runs) && runs > 0)) {
  console.error("PLUMBLINE_BENCH_RUNS must be a whole number from 1 up.");
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores`);
mkdirSync(RESULTS, { recursive: true });
for (const runtime in RUNTIMES) writeFileSync(rowsFileOf(runtime), "");
for (let run = 0; run < runs; run++) {
  for (const area of chosenArea ? [chosenArea] : allAreas) {
    for (const runtime in RUNTIMES) measure(runtime, area, word);
  }
}

const medians = mapValues(RUNTIMES, (_, runtime) => mediansOf(runtime));
writeFileSync(new URL("medians.json", RESULTS), JSON.stringify(medians, null, 2) + "\n");
if (!chosenArea) writeFileSync(CHART, chartOf(medians));
