// A tool parses once, so each sample here is a new process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { isSelected, report } from "../_harness.mjs";
import { median } from "../_timing.mjs";

const ROUNDS = 41;
const TOOL = fileURLToPath(new URL("../_tool.mjs", import.meta.url));
const FLAGS = process.versions.deno ? ["run", "--allow-all"] : [];
// A variable such as `NODE_EXTRA_CA_CERTS` would add its own time to every contender.
const BARE_ENV = { HOME: process.env.HOME };

function start(parser) {
  const before = performance.now();
  const { values, milliseconds } = JSON.parse(
    execFileSync(process.execPath, [...FLAGS, TOOL, parser], { env: BARE_ENV }),
  );
  assert.deepEqual(values, ["a.csv", 4, true, "b.csv"]);
  return { "whole process": performance.now() - before, "import to result": milliseconds };
}

function startUp(entry, ours, peers) {
  if (!isSelected(`Start-up, ${entry}`)) return;
  const parsers = [ours, ...Object.values(peers)];
  const rounds = Array.from({ length: ROUNDS }, () => parsers.map(start));
  for (const span of ["import to result", "whole process"]) {
    const ratioTo = (i) => median(rounds.map((round) => round[i][span] / round[0][span]));
    report({
      name: `Start-up, ${entry}, ${span}`,
      nanoseconds: median(rounds.map(([first]) => first[span])) * 1e6,
      ratios: Object.fromEntries(Object.keys(peers).map((peer, i) => [peer, ratioTo(i + 1)])),
    });
  }
}

startUp("./cmdline", "esm/cmdline/mod.js", { commander: "commander" });
startUp("the root", "esm/mod.js", {
  commander: "commander",
  "the single file": "plumbline.min.js",
});
