import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

// A folder may import from itself and from a later layer.
const LAYERS = [
  ["cmdline/"],
  ["obj/", "convert/"],
  ["numeric/mod.ts"],
  ["numeric/number/", "numeric/type_level.ts"],
  ["numeric/num/", "numeric/fixed/"],
  ["numeric/exact/", "numeric/random/", "numeric/bulk/"],
  ["numeric/decimal/"],
  ["numeric/integer/"],
  ["numeric/float/"],
  ["numeric/checks/"],
  ["text/"],
  ["internal/"],
];
const AREAS = ["cmdline", "obj", "convert", "numeric", "text", "internal"];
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

const folderOf = (file) => LAYERS.flat().find((folder) => file.startsWith(folder));
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));

const isInObj = (file) => file.startsWith("obj/");

const graph = new Map(AREAS.flatMap(sourcesIn).map((file) => [file, importsOf(file)]));

describe("the library's imports", () => {
  it("stay inside the library and point downward", () => {
    assert([...graph.values()].flat().length > 200);
    for (const [file, imports] of graph) {
      assert(folderOf(file), `${file} is in no layer`);
      for (const imported of imports) {
        const isAllowed = folderOf(imported) === folderOf(file) ||
          layerOf(imported) > layerOf(file);
        assert(graph.has(imported) && isAllowed, `${file} imports ${imported}`);
      }
    }
  });

  it("keep `obj` out of a tool's bundle", () => {
    const fromCmdLine = [...graph].filter(([file]) => file.startsWith("cmdline/"));
    assertEquals(fromCmdLine.flatMap(([, imports]) => imports).filter(isInObj), []);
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
