// Builds the npm package with dnt. Needs JSR; `build_tsc.ts` is the route without it.
import { build } from "@deno/dnt";
import { emptyOutDir, entryPoints, finish, manifest, OUT_DIR } from "./_package.ts";

emptyOutDir();
await build({
  entryPoints,
  outDir: OUT_DIR,
  shims: {},
  // The library needs no polyfill. `importMeta` is not listed, because dnt refuses to turn it off
  // while it emits CommonJS; the source has no `import.meta`, so it adds nothing.
  polyfills: {
    arrayFindLast: false,
    arrayFromAsync: false,
    errorCause: false,
    objectHasOwn: false,
    promiseWithResolvers: false,
    stringReplaceAll: false,
  },
  test: false,
  typeCheck: "both",
  declaration: "inline",
  // Declaration maps would point at sources that the package does not ship.
  declarationMap: false,
  compilerOptions: { target: "ES2022" },
  package: manifest(),
  postBuild: finish,
});
