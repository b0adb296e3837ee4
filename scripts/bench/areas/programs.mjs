// Each folder of `programs/` holds one program, written with Plumbline and with each usual stack.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { isSelected, report } from "../_harness.mjs";
import { rowOf, runFile } from "../_processes.mjs";

const PROGRAMS = new URL("../programs/", import.meta.url);
const OURS = "plumbline";
const [FEWEST_ROUNDS, MOST_ROUNDS] = [3, 41];
const PROGRAM_MS = 5000;

function measure(program) {
  const peers = readdirSync(new URL(program, PROGRAMS))
    .filter((file) => /^[^_].*\.mjs$/.test(file) && file !== `${OURS}.mjs`)
    .map((file) => file.replace(".mjs", ""));
  const contenders = [OURS, ...peers];
  const fileOf = (contender) => `programs/${program}/${contender}.mjs`;

  // This first run also fills the caches of the disk and of the runtime.
  const first = contenders.map((contender) => runFile("_peak_memory.mjs", fileOf(contender)));
  for (const { stdout } of first) assert.equal(stdout, first[0].stdout, `${program} differs`);
  const megabytes = Object.fromEntries(contenders.map((name, i) => [name, +first[i].stderr]));

  const rounds = [];
  const end = performance.now() + PROGRAM_MS;
  while (
    rounds.length < FEWEST_ROUNDS || (rounds.length < MOST_ROUNDS && performance.now() < end)
  ) {
    rounds.push(contenders.map((contender) => runFile(fileOf(contender)).milliseconds));
  }
  report({ ...rowOf(`Program: ${program}`, peers, rounds), megabytes });
}

readdirSync(PROGRAMS).filter(isSelected).forEach(measure);
