// Measures the built package under Node.js and Deno: `npm run bench -- [area] [word in a row]`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";

const AREAS = new URL("areas/", import.meta.url);
const [chosenArea, word = ""] = process.argv.slice(2);
const files = chosenArea ? [`${chosenArea}.mjs`] : readdirSync(AREAS);
const runtimes = {
  "Node.js": [process.execPath, "--expose-gc"],
  "Deno": ["deno", "run", "--allow-all", "--v8-flags=--expose-gc"],
};

console.log(`${cpus()[0].model}, ${cpus().length} cores`);
for (const [runtime, [program, ...flags]] of Object.entries(runtimes)) {
  for (const file of files) {
    console.log(`\n${file} under ${runtime}: our time, and how many times faster than each peer`);
    const { status } = spawnSync(program, [...flags, file, word], { cwd: AREAS, stdio: "inherit" });
    if (status !== 0) process.exit(1);
  }
}
