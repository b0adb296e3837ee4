// Runs the parsers' properties with a fresh seed: `npm run fuzz -- <runs> [test files]`.
import { toInteger } from "@plumbline/std";
import { runOrExit } from "./_command.ts";

const [runs = "100000", ...files] = Deno.args;
if (!(toInteger(runs)! > 0)) throw new RangeError("Usage: npm run fuzz -- <runs> [test files]");

const seed = Deno.env.get("PLUMBLINE_SEED") ?? String(Date.now() % 2 ** 31);
console.log(`${runs} runs of each property. To repeat them, set PLUMBLINE_SEED=${seed}.`);
Deno.env.set("PLUMBLINE_RUNS", runs);
Deno.env.set("PLUMBLINE_SEED", seed);
runOrExit(
  Deno.execPath(),
  ..."test --allow-all --no-check --import-map tests/support/import_map.json".split(" "),
  ...files.length ? files : ["tests/fuzz"],
);
