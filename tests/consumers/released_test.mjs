// Compiles and runs the programs of `tests/released/`, whose README says what they are for.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { COMPILERS, pack, projectWith, ROOT, run, RUNTIMES } from "./_project.mjs";

const RELEASED = join(ROOT, "tests/released");
const project = projectWith(pack());
const releases = process.env.PLUMBLINE_RELEASE?.split(",") ??
  readdirSync(RELEASED).filter((name) => name !== "README.md");

for (const release of releases) {
  describe(`the programs written against ${release}`, () => {
    const folder = join(project, release);
    cpSync(join(RELEASED, release), folder, { recursive: true });
    const files = readdirSync(folder);
    const typed = files.filter((file) => file.endsWith(".ts"));
    const plain = files.filter((file) => /\.[cm]js$/.test(file));
    assert.ok(typed.length > 0 && plain.length > 0);

    for (const [name, tsc] of Object.entries(COMPILERS)) {
      it(`compile in ${name}`, () => {
        // deno-fmt-ignore
        run([
          ...RUNTIMES.node, tsc, ...typed, "--strict", "--declaration", "--skipLibCheck",
          "--target", "es2022", "--module", "node16",
          "--typeRoots", join(ROOT, "node_modules/@types"), "--types", "node",
        ], folder);
      });
    }

    for (const file of [...plain, ...typed]) {
      it(`run ${file}`, () => void run([...RUNTIMES.node, file.replace(/\.ts$/, ".js")], folder));
    }
  });
}
