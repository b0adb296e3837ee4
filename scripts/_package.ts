// What both npm builds share: the entry points, the metadata and the finishing step.
import { posix } from "node:path";
import { build } from "esbuild";
import { mergeModules } from "./_merge_modules.ts";

const denoJson = JSON.parse(Deno.readTextFileSync("deno.json"));
const rootPackage = JSON.parse(Deno.readTextFileSync("package.json"));

export const OUT_DIR = "npm";

const GLOBALS_ENTRY = "./register-globals";
const CODE_OR_LINK = /```[^]*?```|`[^`]*`|\[([^[\]]+)\]\((?!https?:)([^)#]+)[^)]*\)/g;

export const entryPoints: { name: string; path: string }[] = Object.entries<string>(
  denoJson.exports,
)
  .map(([name, path]) => ({ name, path }));

/** The built file of an entry point, within a format's folder. */
function modulePath(name: string, extension = ".js"): string {
  return posix.normalize(denoJson.exports[name]).replace(/\.ts$/, extension);
}

/** The built file of an entry point, within the package. */
export function builtFile(name: string, format: "esm" | "script", extension = ".js"): string {
  return `${format}/${modulePath(name, extension)}`;
}

/** The `package.json` of the built package, for a manifest that finds its files under `base`. */
export function manifest(base = "./") {
  const { name, version, license } = denoJson;
  const { description, keywords, engines } = rootPackage;
  const file = (...args: Parameters<typeof builtFile>) => base + builtFile(...args);
  const names = entryPoints.map((entry) => entry.name);
  return {
    ...{ name, version, description, keywords, license, engines },
    main: file(".", "script"),
    module: file(".", "esm"),
    types: file(".", "script", ".d.ts"),
    exports: {
      ...Object.fromEntries(names.map((entry) => [
        entry,
        { import: file(entry, "esm"), require: file(entry, "script") },
      ])),
      "./package.json": "./package.json",
    },
    // For the `node10` resolution of older TypeScript projects, which ignores `exports`.
    typesVersions: {
      "*": Object.fromEntries(
        names.slice(1).map((entry) => [entry.slice(2), [file(entry, "script", ".d.ts")]]),
      ),
    },
    sideEffects: [
      file(GLOBALS_ENTRY, "esm"),
      file(GLOBALS_ENTRY, "script"),
    ],
    files: [...["esm", "script", "plumbline.min.js"].map((path) => base.slice(2) + path), "docs"],
  };
}

export function emptyOutDir(): void {
  Deno.mkdirSync(OUT_DIR, { recursive: true });
  Deno.removeSync(OUT_DIR, { recursive: true });
}

/** Merges the modules in `esm` and `script`, and adds what neither compiler makes. */
export async function finish(): Promise<void> {
  for (const [format, type] of [["esm", "module"], ["script", "commonjs"]] as const) {
    // Bundlers read `sideEffects` from the `package.json` nearest to a file, which is this one.
    const sideEffects = [`./${modulePath(GLOBALS_ENTRY)}`];
    writeJson(`${OUT_DIR}/${format}/package.json`, { type, sideEffects });
    // JSR forbids `declare global`, so it exists only here.
    Deno.writeTextFileSync(
      `${OUT_DIR}/${builtFile(GLOBALS_ENTRY, format, ".d.ts")}`,
      globalDeclarations(format),
      { append: true },
    );
  }
  await mergeModules({
    esm: `${OUT_DIR}/esm`,
    script: `${OUT_DIR}/script`,
    entryPoints: entryPoints.map(({ name }) => modulePath(name)),
    untouched: modulePath(GLOBALS_ENTRY),
  });
  await build({
    entryPoints: [`${OUT_DIR}/${builtFile(".", "esm")}`],
    outfile: `${OUT_DIR}/plumbline.min.js`,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
  });
  writeJson(`${OUT_DIR}/package.json`, { ...manifest(), type: "module" });
  copyManual();
}

/** A link to a file that only the repository has, such as an example, becomes plain text. */
function copyManual(): void {
  const docs = [...Deno.readDirSync("docs")].map(({ name }) => `docs/${name}`);
  const files = ["README.md", "LICENSE", ...docs];
  Deno.mkdirSync(`${OUT_DIR}/docs`, { recursive: true });
  for (const file of files) {
    const text = Deno.readTextFileSync(file).replace(
      CODE_OR_LINK,
      (match, label: string | undefined, path: string) =>
        label === undefined || files.includes(posix.join(file, "..", path)) ? match : label,
    );
    Deno.writeTextFileSync(`${OUT_DIR}/${file}`, text);
  }
}

/**
 * A program may load both formats, and the compiler cannot see that their generic guards are the
 * same. So each format enters its types in one table, and both take those of ESM if they are there.
 */
function globalDeclarations(format: "esm" | "script"): string {
  return `type Chosen = PlumblineFormats extends { esm: infer Globals } ? Globals : NumberGlobals;
declare global {
  interface PlumblineFormats { ${format}: NumberGlobals }
  interface NumberConstructor extends Chosen {}
}
`;
}

function writeJson(path: string, value: object): void {
  Deno.writeTextFileSync(path, JSON.stringify(value, null, 2) + "\n");
}
