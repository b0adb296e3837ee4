// Fails if an import from the built package, minified and gzipped, is over its budget.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { builtFile, OUT_DIR } from "./_package.ts";

const BUDGETS: [names: string, entry: string, bytes: number][] = [
  ["{ toNumber }", ".", 1500],
  ["{ isOdd }", "./number", 400],
  ["{ lerp }", "./num", 400],
  ["{ U8 }", ".", 2000],
  ["{ Str, Char }", ".", 1500],
  ["{ Obj }", ".", 3200],
  ["{ makeInt }", ".", 800],
  ["{ CmdLine }", ".", 9000],
  ["*", ".", 28000],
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
  console.log(
    `${`${names} from ${entry}`.padEnd(26)}${
      String(size).padStart(6)
    } of ${budget} bytes: ${verdict}`,
  );
  if (size > budget) Deno.exitCode = 1;
}
