// A seed gives the same bits on every engine.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { runInChromium } from "./_browser.mjs";
import { pack, projectWith, run, RUNTIMES } from "./_project.mjs";

const project = projectWith(pack());
const pinned = JSON.parse(readFileSync(join(project, "random_runs.json"), "utf8"));

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  it(`long runs of each method of Random give the pinned bits in ${runtime}`, () => {
    assert.deepEqual(JSON.parse(run([...command, "random.mjs"], project)), pinned);
  });
}

it("long runs of each method of Random give the pinned bits in Chromium", async () => {
  assert.deepEqual(await runInChromium(project, "random.mjs"), pinned);
});
