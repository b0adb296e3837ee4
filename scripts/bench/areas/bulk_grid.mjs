// Each operation of `Bulk` on each element type, beside the plain loop that gives the same results.
import assert from "node:assert/strict";
import process from "node:process";
import { Bulk } from "../../../npm/esm/mod.js";
import { compile, fillSmall, saturatingLoop, statisticsLoops, TYPES } from "../_bulk_loops.mjs";
import { isSelected, report } from "../_harness.mjs";
import { race } from "../_timing.mjs";

const LENGTH = Number(process.env.PLUMBLINE_BULK_LENGTH ?? 2 ** 18);
const RGBA = [1.2, 1.2, 1.2, 1];
const FITS = { fits: true };
const ROUNDS = { rounds: true };

// Each is a call of `Bulk`, the loop's expression, and how the loop must store it.
const MAPS = {
  "add": ["add(a, b, out)", "a[i] + b[i]"],
  "sub": ["sub(a, b, out)", "a[i] - b[i]"],
  "mul": ["mul(a, b, out)", "a[i] * b[i]"],
  "min": ["min(a, b, out)", "Math.min(a[i], b[i])", FITS],
  "max": ["max(a, b, out)", "Math.max(a[i], b[i])", FITS],
  "absDiff": ["absDiff(a, b, out)", "Math.abs(a[i] - b[i])"],
  "add 3": ["add(a, 3, out)", "a[i] + 3"],
  "sub 0.3": ["sub(a, 0.3, out)", "a[i] - 0.3"],
  "mul 1.2": ["mul(a, 1.2, out)", "a[i] * 1.2"],
  "min 50": ["min(a, 50, out)", "Math.min(a[i], 50)", FITS],
  "max 50": ["max(a, 50, out)", "Math.max(a[i], 50)", FITS],
  "absDiff 50": ["absDiff(a, 50, out)", "Math.abs(a[i] - 50)"],
  "clamp": ["clamp(a, 20, 80, out)", "Math.min(Math.max(a[i], 20), 80)", FITS],
  "scale": ["scale(a, { factor: 1.2, offset: 3 }, out)", "a[i] * 1.2 + 3", ROUNDS],
  "scale by list": [
    `scale(a, { factor: [${RGBA}] }, out)`,
    "a[i] * ((i & 3) === 3 ? 1 : 1.2)",
    ROUNDS,
  ],
  "blend": ["blend(a, b, 0.25, out)", "a[i] * 0.75 + b[i] * 0.25", ROUNDS],
  "addScaled": ["addScaled(a, b, 0.1, out)", "a[i] + b[i] * 0.1", ROUNDS],
};

const SORTED_MEDIAN = `
  const sorted = a.slice().sort(), middle = (a.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;`;

/** The lines of the short grid, and which operations each stands for. */
const GROUPS = {
  "`add` to `absDiff`, two arrays": /^(add|sub|mul|min|max|absDiff)$/,
  "the same with a number; `clamp`": / [\d.]+$|^clamp$/,
  "`scale`, `blend`, `addScaled`": /^(scale|scale by list|blend|addScaled)$/,
  "`convert`, `scale` to another type": / to /,
  "`sum`, `mean`, `dot`": /^(sum|mean|dot)$/,
  "`variance`, `deviation`": /^(variance|deviation)$/,
  "`extent`": /^extent$/,
  "`quantile`, beside a sort": /^quantile$/,
};

const cells = [];

/** Times `Bulk.${call}` beside `loop`, from arrays of the type `key` into one of the type `outKey`. */
function cell(operation, key, call, loop, outKey = key) {
  const name = `Bulk.${operation}, ${key}`;
  if (!isSelected(name)) return;
  const [a, b] = [0, 1].map(() => fillSmall(new TYPES[key].Type(LENGTH)));
  const out = new TYPES[outKey].Type(LENGTH);
  const ours = compile(`return Bulk.${call};`);
  const jobs = [() => ours(a, b, out, Bulk), () => loop(a, b, out)];
  const [actual, expected] = jobs.map((job) => comparable(job()));
  assert.deepEqual(actual, expected, `${name}: the loop gives another answer`);
  const { nanoseconds, ratios: [ratio] } = race(jobs);
  report({ name, nanoseconds: nanoseconds / LENGTH, ratios: { loop: ratio } });
  cells.push({ operation, key, ratio });
}

// A statistic may differ from the loop's in its last digits.
const comparable = (result) => typeof result === "number" ? result.toPrecision(13) : result.slice();

for (const [key, type] of Object.entries(TYPES)) {
  for (const [operation, [call, expression, storing]] of Object.entries(MAPS)) {
    cell(operation, key, call, saturatingLoop(expression, type, storing));
  }
  for (const [outKey, outType] of Object.entries(TYPES)) {
    if (outKey === key) continue;
    const fits = type.integer && type.min >= outType.min && type.max <= outType.max;
    const converting = saturatingLoop("a[i]", outType, { fits });
    cell(`convert to ${outKey}`, key, "convert(a, out)", converting, outKey);
    const [call, expression] = MAPS.scale;
    cell(`scale to ${outKey}`, key, call, saturatingLoop(expression, outType, ROUNDS), outKey);
  }
  for (const [statistic, body] of Object.entries(statisticsLoops(type))) {
    cell(statistic, key, `${statistic}(${statistic === "dot" ? "a, b" : "a"})`, compile(body));
  }
  cell("quantile", key, "quantile(a, 0.5)", compile(SORTED_MEDIAN));
}

function printGrid() {
  const keys = Object.keys(TYPES);
  const printLine = (columns) => console.log(`| ${columns.join(" | ")} |`);
  console.log(`\nTimes faster than the loop on ${LENGTH} elements: the lowest of each group.\n`);
  printLine(["Operations", ...keys]);
  printLine(["---", ...keys.map(() => "--:")]);
  for (const [title, pattern] of Object.entries(GROUPS)) {
    const lowest = keys.map((key) => {
      const group = cells.filter((cell) => cell.key === key && pattern.test(cell.operation));
      return group.length > 0 ? Math.min(...group.map(({ ratio }) => ratio)).toFixed(1) : "";
    });
    printLine([title, ...lowest]);
  }
}

if (cells.length > 0) printGrid();
