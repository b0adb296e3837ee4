// Builds the npm package with tsc, in dnt's layout, where JSR is out of reach.
import { runOrExit } from "./_command.ts";
import { emptyOutDir, entryPoints, finish, OUT_DIR } from "./_package.ts";

emptyOutDir();
for (const [folder, module] of [["esm", "esnext"], ["script", "commonjs"]]) {
  // deno-fmt-ignore
  runOrExit(
    "node", "node_modules/typescript/bin/tsc", ...entryPoints.map(({ path }) => path),
    "--ignoreConfig", "--rootDir", ".", "--outDir", `${OUT_DIR}/${folder}`,
    "--module", module, "--moduleResolution", "bundler", "--target", "es2022", "--lib", "es2022",
    "--strict", "--declaration", "--erasableSyntaxOnly", "--rewriteRelativeImportExtensions",
  );
  pointDeclarationsAtJavaScript(`${OUT_DIR}/${folder}`);
}
await finish();

// tsc rewrites the extensions in JavaScript only, and Deno follows those in declarations literally.
function pointDeclarationsAtJavaScript(folder: string): void {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    const path = `${folder}/${name}`;
    if (isDirectory) pointDeclarationsAtJavaScript(path);
    else if (name.endsWith(".d.ts")) {
      Deno.writeTextFileSync(
        path,
        Deno.readTextFileSync(path).replace(/("\.[\w./]+)\.ts"/g, '$1.js"'),
      );
    }
  }
}
