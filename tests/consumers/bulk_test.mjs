import assert from "node:assert/strict";
import { appendFileSync, cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { POLICIES, runInChromium, runInFirefox } from "./_browser.mjs";
import { attempt, pack, projectWith, ROOT, run, RUNTIMES, tempFolder, TOOLS } from "./_project.mjs";
import { runInWorkerd } from "./_workerd.mjs";

describe("Bulk gives the same bits as Node.js does without WebAssembly", () => {
  const project = projectWith(pack());
  const resultsOf = (command) => JSON.parse(run([...command, "bulk.mjs"], project));
  const withoutWasm = ["--import", "data:text/javascript,delete globalThis.WebAssembly"];
  const { backend, digests } = resultsOf([...RUNTIMES.node, ...withoutWasm]);

  it("which runs every function in JavaScript", () => {
    assert.deepEqual([backend, Object.keys(digests).length], ["js", 21]);
  });

  for (const [runtime, command] of Object.entries(RUNTIMES)) {
    it(`in ${runtime}`, () => assert.deepEqual(resultsOf(command), { backend: "simd", digests }));
  }

  for (const [backend, policy] of Object.entries(POLICIES)) {
    it(`in Chromium, under the policy ${policy}`, async () => {
      assert.deepEqual(await runInChromium(project, "bulk.mjs", policy), { backend, digests });
    });
  }

  it("in Firefox", async () => {
    assert.deepEqual(await runInFirefox(project, "bulk.mjs"), { backend: "simd", digests });
  });

  it("in workerd, during its start-up", () => {
    assert.deepEqual(runInWorkerd(project, "bulk.mjs"), { backend: "simd", digests });
  });

  it("in a request to workerd, which compiles nothing after its start-up", () => {
    const startUp = "Bulk.add(Bulk.workspace(1e4).array(Int16Array, 1000), 1);";
    assert.deepEqual(runInWorkerd(project, "bulk.mjs", startUp), { backend: "js", digests });
  });
});

describe("the check of Bulk's generated code", () => {
  /** Runs the check on a copy of the source, with `text` added to the file at `path`. */
  function checkAfterAdding(path, text) {
    const copy = tempFolder();
    for (
      const part of [
        "deno.json",
        "internal",
        "numeric",
        "scripts/_generated.ts",
        "scripts/generate_kernels.ts",
        "scripts/kernels",
      ]
    ) {
      cpSync(join(ROOT, part), join(copy, part), { recursive: true });
    }
    mkdirSync(join(copy, "tests/consumers"), { recursive: true });
    symlinkSync(TOOLS, join(copy, "tests/consumers/node_modules"));
    appendFileSync(join(copy, path), text);
    return attempt(
      [...RUNTIMES.deno, "--allow-all", "scripts/generate_kernels.ts", "--check"],
      copy,
    );
  }

  it("passes when only a comment is added to the definitions", () => {
    const { status, stderr } = checkAfterAdding("scripts/kernels/operations.ts", "// Unchanged.\n");
    assert.equal(status, 0, stderr);
  });

  const CHANGES = [
    ["scripts/kernels/operations.ts", "OPERATIONS.add = OPERATIONS.sub;\n", "_loops"],
    ["numeric/bulk/loops/_folds.generated.ts", "// By hand.\n", "_folds"],
    ["numeric/bulk/simd/_parts.generated.ts", "// By hand.\n", "_parts"],
  ];
  for (const [path, text, stale] of CHANGES) {
    it(`fails after a change to ${path}`, () => {
      const { status, stderr } = checkAfterAdding(path, text);
      assert.equal(status, 1);
      assert.ok(stderr.includes(`${stale}.generated.ts is out of date`), stderr);
    });
  }
});
