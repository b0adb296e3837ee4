// A tool loads and parses once, so each sample here is a new process, which times itself.
import assert from "node:assert/strict";
import { isSelected, report } from "../_harness.mjs";
import { rowOf, runFile } from "../_processes.mjs";

const ROUNDS = 21;
const built = (path) => `../../npm/esm/${path}`;

function timeImport(specifier) {
  return Number(runFile("_import.mjs", specifier).stdout);
}

function timeTool(parser) {
  const { values, milliseconds } = JSON.parse(runFile("_tool.mjs", parser).stdout);
  assert.deepEqual(values, ["a.csv", 4, true, "b.csv"]);
  return milliseconds;
}

function startUp(name, time, ours, peers) {
  if (!isSelected(name)) return;
  const rounds = Array.from({ length: ROUNDS }, () => [ours, ...peers].map((each) => time(each)));
  report(rowOf(name, peers, rounds));
}

startUp("A tool, from import to result", timeTool, "plumbline", ["commander", "cac"]);
for (const area of ["text", "obj", "convert", "numeric"]) {
  startUp(`Import /${area}`, timeImport, built(`${area}/mod.js`), ["commander"]);
}
startUp("Import the root", timeImport, built("mod.js"), ["commander"]);
