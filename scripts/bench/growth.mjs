// How time and memory grow when the input is ten times the size.
import process from "node:process";
import { Bulk, Char, CmdLine, Obj, parseNumber, Str, toNumber } from "../../npm/esm/mod.js";
import { isSelected, race, RUNTIME } from "./_harness.mjs";
import { fresh, lockFile, many, prose } from "./_inputs.mjs";

const separators = Char.createList(" ;");
const options = CmdLine.Options.parse([{ triggers: ["-t"], type: "string", isArray: true }]);

// Each makes an input of size `n`, and gives the job on it.
const JOBS = {
  "Str.split, 10,000 words": (n, text = prose(1e4 * n)) => () => Str.split(text, separators),
  "toNumber, 1 MB": (n, text = fresh("0." + "3".repeat(1e6 * n))) => () => toNumber(text),
  "parseNumber, 100 kB": (n, text = fresh("1" + ",234".repeat(25e3 * n))) => () =>
    parseNumber(text),
  "CmdLine.parse, 100,000 words": (n, line = many(1e5 * n, (i) => i % 2 ? "x" : "-t")) => () =>
    CmdLine.parse(options, line),
  "Obj.clone, 10 lock files": (n, files = many(10 * n, lockFile)) => () => Obj.clone(files),
  // Both sizes are past the processor's caches.
  "Bulk.add, 64 MiB": (n, bytes = new Uint8Array(2 ** 26 * n).fill(1)) => () =>
    Bulk.add(bytes, bytes, bytes),
};

function usedBytes() {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The kilobytes that `job` adds: while its garbage is still there, or after that is collected. */
function kilobytes(job, { collect = false } = {}) {
  gc();
  const before = usedBytes();
  globalThis.kept = job();
  if (collect) gc();
  const added = usedBytes() - before;
  globalThis.kept = undefined;
  return Math.max(0, Math.round(added / 1024));
}

if (isSelected("growth")) {
  console.log(`\n${RUNTIME}: at ten times the size`);
  for (const [name, prepare] of Object.entries(JOBS)) {
    const jobs = [prepare(1), prepare(10)];
    const { ratios: [growth] } = await race(jobs, 5);
    const memory = jobs.map((job) => `${kilobytes(job)} kB`).join(" to ");
    console.log(`${name.padEnd(30)}${growth.toFixed(1).padStart(5)}x the time; memory ${memory}`);
  }
  const readPaths = () => {
    for (let i = 0; i < 1e6; i++) Obj.get(options, `a.b${i}`);
  };
  console.log(`A million distinct paths keep ${kilobytes(readPaths, { collect: true })} kB`);
}
