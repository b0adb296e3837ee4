// Rows whose samples are new processes of the runtime that runs the benchmark.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { median } from "./_timing.mjs";

const FLAGS = process.versions.deno ? ["run", "--allow-all"] : [];
// A variable such as `NODE_EXTRA_CA_CERTS` would add its own time to every contender.
const BARE_ENV = { HOME: process.env.HOME, NO_COLOR: "1" };

/** Runs a file of the benchmark's folder, and gives its output and how long that took. */
export function runFile(file, ...args) {
  const path = fileURLToPath(new URL(file, import.meta.url));
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...FLAGS, path, ...args], {
    env: BARE_ENV,
    encoding: "utf8",
  });
  assert.equal(status, 0, `${file} failed: ${stderr}`);
  return { stdout, stderr, milliseconds: performance.now() - start };
}

/** The row for `rounds`, each of which has our milliseconds and then those of each peer. */
export function rowOf(name, peers, rounds) {
  const ratioTo = (i) => median(rounds.map((times) => times[i + 1] / times[0]));
  return {
    name,
    nanoseconds: median(rounds.map(([ours]) => ours)) * 1e6,
    ratios: Object.fromEntries(peers.map((peer, i) => [peer, ratioTo(i)])),
  };
}
