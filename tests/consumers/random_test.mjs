// A seed gives the same bits on each engine that the manual names.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { runInChromium, runInFirefox } from "./_browser.mjs";
import { pack, projectWith, run, RUNTIMES } from "./_project.mjs";
import { runInWorkerd } from "./_workerd.mjs";

const project = projectWith(pack());
const pinned = JSON.parse(readFileSync(join(project, "random_runs.json"), "utf8"));

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  it(`long runs of each method of Random give the pinned bits in ${runtime}`, () => {
    assert.deepEqual(JSON.parse(run([...command, "random.mjs"], project)), pinned);
  });
}

const HOSTS = { Chromium: runInChromium, Firefox: runInFirefox, workerd: runInWorkerd };
for (const [host, runIn] of Object.entries(HOSTS)) {
  it(`long runs of each method of Random give the pinned bits in ${host}`, async () => {
    assert.deepEqual(await runIn(project, "random.mjs"), pinned);
  });
}
