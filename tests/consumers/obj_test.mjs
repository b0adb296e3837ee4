import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { runInChromium, runInFirefox } from "./_browser.mjs";
import { pack, projectWith, run, RUNTIMES } from "./_project.mjs";

const project = projectWith(pack());

function assertHostClasses({ copied, shared, faults }, fewest) {
  assert.deepEqual(faults, []);
  assert.ok(copied.includes("Headers") && shared.includes("Blob"));
  const count = copied.length + shared.length;
  assert.ok(count >= fewest, `only ${count} classes were constructed`);
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`Obj in ${name}`, () => {
    // React, Vue and MobX read this variable.
    const command = name === "deno"
      ? [...runtime, "--allow-env=NODE_ENV", "--allow-read=."]
      : runtime;

    it("clones every global class, or shares it", () => {
      assertHostClasses(JSON.parse(run([...runtime, "clone_hosts.mjs"], project)), 70);
    });

    it("leaves the classes of the node: modules working", () => {
      assert.equal(run([...runtime, "clone_node_modules.mjs"], project), "ok\n");
    });

    it("shares React's elements and components", () => {
      assert.equal(run([...command, "react.mjs"], project), "ok\n");
    });

    it("reads, writes and clones the state of Vue and MobX", () => {
      assert.equal(run([...command, "reactive.mjs"], project), "ok\n");
    });
  });
}

const BROWSERS = [["Chromium", runInChromium, 200], ["Firefox", runInFirefox, 150]];

for (const [name, runIn, fewestClasses] of BROWSERS) {
  describe(`Obj in ${name}`, () => {
    it("clones every global class, or shares it", async () => {
      assertHostClasses(await runIn(project, "clone_hosts.mjs"), fewestClasses);
    });
  });
}

describe("an editor", () => {
  const ts = createRequire(import.meta.url)("typescript-5");

  /** What TypeScript offers at the `|` in a call. */
  function completions(call) {
    const file = join(project, "completed.ts");
    const text = `import { Obj } from "@plumbline/std";
      declare const config: { db: { port: number; host: string }; rows: { qty: number }[] };
      ${call}`;
    writeFileSync(file, text.replace("|", ""));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file],
      getScriptVersion: () => "1",
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getCompilationSettings: () => ({
        strict: true,
        types: [],
        lib: ["lib.es2022.d.ts"],
        module: ts.ModuleKind.Node16,
      }),
    });
    const { entries } = service.getCompletionsAtPosition(file, text.indexOf("|"));
    return entries.map(({ name }) => name);
  }

  it("completes the paths of strictGet and strictSet", () => {
    const cases = [
      ['Obj.strictGet(config, "|")', "rows"],
      ['Obj.strictGet(config, "db.|")', "db.port"],
      ['Obj.strictGet(config, "rows[0].q|")', "rows[0].qty"],
      ['Obj.strictSet(config, "db.|")', "db.host"],
    ];
    for (const [call, path] of cases) assert.ok(completions(call).includes(path), call);
  });
});
