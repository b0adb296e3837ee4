// Fails if an import from the built package, minified and gzipped, is over its budget.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { builtFile, OUT_DIR } from "./_package.ts";

// A budget catches an import that drags in what it does not use. If plain code needs more, raise it.
const BUDGETS: [names: string, entry: string, bytes: number][] = [
  ["{ toNumber }", ".", 2800],
  ["{ isOdd }", "./number", 700],
  ["{ lerp }", "./num", 700],
  ["{ U8 }", ".", 2200],
  ["{ Str, Char }", ".", 2800],
  ["{ Exact }", ".", 7500],
  ["{ Obj }", ".", 12000],
  ["{ makeInt }", ".", 1500],
  ["{ CmdLine }", ".", 30000],
  ["*", ".", 95000],
];

for (const [names, entry, budget] of BUDGETS) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${names} from "./${OUT_DIR}/${builtFile(entry, "esm")}";`,
      resolveDir: ".",
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const verdict = size > budget ? "OVER BUDGET" : "ok";
  const label = `${names} from ${entry}`.padEnd(26);
  console.log(`${label}${String(size).padStart(6)} of ${budget} bytes: ${verdict}`);
  if (size > budget) Deno.exitCode = 1;
}
