// Builds the npm package with dnt. Needs JSR; `build_tsc.ts` is the route without it.
import { build } from "@deno/dnt";
import { emptyOutDir, entryPoints, finish, manifest, OUT_DIR } from "./_package.ts";

emptyOutDir();
await build({
  entryPoints,
  outDir: OUT_DIR,
  shims: {},
  polyfills: false,
  test: false,
  typeCheck: "both",
  declaration: "inline",
  // Declaration maps would point at sources that the package does not ship.
  declarationMap: false,
  compilerOptions: { target: "ES2022" },
  package: manifest(),
  postBuild: finish,
});
