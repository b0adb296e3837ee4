// Measures the built package under Node.js and Deno: `npm run bench -- [word in a row's name]`.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import process from "node:process";

console.log(`${cpus()[0].model}, ${cpus().length} cores`);
const runtimes = [
  [process.execPath, "--expose-gc"],
  ["deno", "run", "--allow-all", "--v8-flags=--expose-gc"],
];
for (const [program, ...flags] of runtimes) {
  for (const script of ["compare.mjs", "growth.mjs"]) {
    const args = [...flags, script, ...process.argv.slice(2)];
    const cwd = new URL(".", import.meta.url);
    if (spawnSync(program, args, { cwd, stdio: "inherit" }).status !== 0) process.exit(1);
  }
}
