// Merges the compiled modules into a few files, because a host's start-up time follows the number
// of files that it loads, and their size. Rollup does it, as esbuild would turn each `const` into
// a `var`, which engines do not fold into hot code.
//
// The entry points and the namespaces stay as files that only re-export. So a namespace is still a
// real module, whose unused members a bundler drops, and all entry points share one copy of state.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { type Plugin, rollup } from "rollup";

/** A module that users can hold: an entry point or a namespace. */
interface Face {
  readonly path: string;
  /** The names of its exports, apart from the namespaces. */
  readonly members: string[];
  /** The path of each namespace that it exports, by name. */
  readonly namespaces: Map<string, string>;
}

/** The folders of the two formats, and paths within either. */
interface Layout {
  readonly esm: string;
  readonly script: string;
  readonly entryPoints: readonly string[];
  /** The entry point with a side effect. It imports only another entry point, and stays as it is. */
  readonly untouched: string;
}

// A module goes to the first file that holds its folder, or that holds all which an area borrows
// from other areas. So an entry point never loads a whole area for the sake of a few functions.
const MERGED_FILES: { name: string; folders: string[]; borrowedBy?: string }[] = [
  { name: "_shared", folders: ["internal"], borrowedBy: "cmdline" },
  {
    name: "_core",
    folders: ["numeric/decimal", "numeric/integer", "numeric/float", "numeric/checks"],
    borrowedBy: "convert",
  },
  { name: "_cmdline", folders: ["cmdline"] },
  { name: "_obj", folders: ["obj"] },
  { name: "_convert", folders: ["convert"] },
  { name: "_text", folders: ["text"] },
  { name: "_number", folders: ["numeric/number"] },
  { name: "_bulk", folders: ["numeric/bulk"] },
  { name: "_numeric", folders: ["numeric"] },
];

const FACE_PREFIX = "\0face:";
const MARK_AS_ES_MODULE = 'Object.defineProperty(exports, "__esModule", { value: true });\n';

/** Replaces the JavaScript of both formats. The declarations stay as they are. */
export async function mergeModules({ esm, script, entryPoints, untouched }: Layout): Promise<void> {
  const modules = readdirSync(esm, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => path.endsWith(".js") && path !== untouched);
  const faces = await findFaces(esm, modules, entryPoints.filter((path) => path !== untouched));
  const bundle = await rollup({
    input: Object.fromEntries(faces.map(({ path }) => [path, FACE_PREFIX + path])),
    plugins: [loader(esm, faces)],
    preserveEntrySignatures: "strict",
    onwarn({ code, message }) {
      // A face that has only namespaces is empty until they are added.
      if (code !== "EMPTY_BUNDLE") throw new Error(message);
    },
  });
  const files = await assignFiles(esm, modules);

  for (const [folder, format] of [[esm, "es"], [script, "cjs"]] as const) {
    const { output } = await bundle.generate({
      format,
      manualChunks: (id) => files.get(id),
      entryFileNames: "[name]",
      chunkFileNames: "[name].js",
      generatedCode: { preset: "es2015", symbols: false },
      esModule: false,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
    for (const path of modules) rmSync(resolve(folder, path));
    for (const file of output) {
      if (file.type !== "chunk") {
        throw new Error(`Rollup made ${file.fileName}, which is no module`);
      }
      const face = faces.find(({ path }) => path === file.fileName);
      const ending = face ? endingOf(face, format) : "";
      writeFileSync(resolve(folder, file.fileName), file.code + ending);
    }
  }
}

/** The name of each module's merged file. */
async function assignFiles(esm: string, modules: string[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const { name, folders, borrowedBy } of MERGED_FILES) {
    const own = modules.filter((path) => folders.some((folder) => path.startsWith(`${folder}/`)));
    const borrowed = borrowedBy ? await borrowedModules(esm, borrowedBy) : [];
    for (const id of [...own.map((path) => resolve(esm, path)), ...borrowed]) {
      if (!files.has(id)) files.set(id, name);
    }
  }
  return files;
}

async function borrowedModules(esm: string, area: string): Promise<string[]> {
  const { watchFiles } = await rollup({ input: resolve(esm, area, "mod.js") });
  return watchFiles.filter((id) => !id.startsWith(resolve(esm, area) + sep));
}

/** Imports the compiled modules to see which of them the entry points hand out as namespaces. */
async function findFaces(
  folder: string,
  modules: string[],
  entryPoints: string[],
): Promise<Face[]> {
  const load = (path: string) => import(pathToFileURL(resolve(folder, path)).href);
  const pathOfModule = new Map<unknown, string>();
  for (const path of modules) pathOfModule.set(await load(path), path);

  const faces: Face[] = [];
  // A set's loop also visits what is added on the way.
  const paths = new Set(entryPoints);
  for (const path of paths) {
    const face: Face = { path, members: [], namespaces: new Map() };
    for (const [name, value] of Object.entries(await load(path))) {
      const namespacePath = pathOfModule.get(value);
      if (namespacePath === undefined) {
        face.members.push(name);
      } else {
        face.namespaces.set(name, namespacePath);
        paths.add(namespacePath);
      }
    }
    faces.push(face);
  }
  return faces;
}

/** Shows Rollup each face without its namespaces, which it would turn into plain objects. */
function loader(folder: string, faces: Face[]): Plugin {
  return {
    name: "faces",
    resolveId: (id) => id.startsWith(FACE_PREFIX) ? id : null,
    load(id) {
      const face = faces.find(({ path }) => FACE_PREFIX + path === id);
      if (!face) return withoutComments(readFileSync(id, "utf8"));
      const source = JSON.stringify(resolve(folder, face.path));
      return `export { ${face.members.join(", ")} } from ${source};`;
    },
  };
}

/** Keeps the marks of pure calls. The documentation is in the declarations. */
function withoutComments(code: string): string {
  return transformSync(code, { target: "es2022" }).code;
}

/** The lines of a face that export its namespaces. */
function endingOf({ path, namespaces }: Face, format: "es" | "cjs"): string {
  const lines = [...namespaces].map(([name, target]) => {
    const specifier = JSON.stringify("./" + posix.relative(posix.dirname(path), target));
    return format === "es"
      ? `export * as ${name} from ${specifier};\n`
      : `exports.${name} = require(${specifier});\n`;
  });
  return lines.join("") + (format === "cjs" ? MARK_AS_ES_MODULE : "");
}
