import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

// A folder may import from itself and from a lower layer.
const LAYERS = { internal: 0, text: 1, numeric: 2, convert: 3, obj: 3, cmdline: 4 };
const ROOT = new URL("../", import.meta.url);

function sourcesIn(folder) {
  return [...Deno.readDirSync(new URL(folder, ROOT))].flatMap(({ name, isDirectory }) =>
    isDirectory ? sourcesIn(`${folder}/${name}`) : name.endsWith(".ts") ? [`${folder}/${name}`] : []
  );
}

function importsOf(file) {
  const url = new URL(file, ROOT);
  const statements = Deno.readTextFileSync(url).matchAll(
    /^(?:import|export|\}).*? ?from "(.+)";$/gm,
  );
  return [...statements].map(([, path]) =>
    path.startsWith(".") ? new URL(path, url).href.slice(ROOT.href.length) : path
  );
}

const graph = new Map(
  Object.keys(LAYERS).flatMap(sourcesIn).map((file) => [file, importsOf(file)]),
);

describe("the library's imports", () => {
  it("stay inside the library and point downward", () => {
    assert([...graph.values()].flat().length > 200);
    for (const [file, imports] of graph) {
      for (const imported of imports) {
        const [from, to] = [file, imported].map((path) => path.split("/")[0]);
        assert(
          graph.has(imported) && (from === to || LAYERS[to] < LAYERS[from]),
          `${file} imports ${imported}`,
        );
      }
    }
  });

  it("have no cycle", () => {
    const left = new Map(graph);
    // Each pass takes away the files that import none of those left, so only cycles stay.
    for (let pass = 0; pass < graph.size; pass++) {
      for (const [file, imports] of left) {
        if (!imports.some((imported) => left.has(imported))) left.delete(file);
      }
    }
    assertEquals([...left.keys()], []);
  });
});
