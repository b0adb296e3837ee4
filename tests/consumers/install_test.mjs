import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import {
  attempt,
  pack,
  projectWith,
  ROOT,
  run,
  RUNTIMES,
  sourceFiles,
  tempFolder,
} from "./_project.mjs";

/** A repository of the working tree, so that what is tested need not be committed yet. */
function gitUrl() {
  const folder = tempFolder();
  for (const file of sourceFiles()) cpSync(join(ROOT, file), join(folder, file));
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Snapshot"]]) {
    run([...git, ...step], folder);
  }
  return "git+" + pathToFileURL(folder);
}

const fromTarball = projectWith(pack());

for (
  const [source, project] of [["a tarball", fromTarball], ["a git URL", projectWith(gitUrl())]]
) {
  describe(`installed from ${source}`, () => {
    for (const [name, runtime] of Object.entries(RUNTIMES)) {
      it(`every entry point works in ${name}, by import and by require`, () => {
        assert.equal(run([...runtime, "import.mjs"], project), "ok\n");
        assert.equal(
          run([...runtime, ...name === "deno" ? ["--allow-read"] : [], "require.cjs"], project),
          "ok\n",
        );
      });
    }

    it("the globals survive bundling", () => {
      for (const entry of ["import.mjs", "require.cjs"]) {
        const outfile = join(tempFolder(), entry);
        const format = entry.endsWith(".mjs") ? "esm" : "cjs";
        buildSync({
          entryPoints: [join(project, entry)],
          outfile,
          bundle: true,
          minify: true,
          platform: "node",
          format,
        });
        assert.equal(run([...RUNTIMES.node, outfile], project), "ok\n");
      }
    });
  });
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`in ${name}`, () => {
    const allow = (flag) => name === "deno" ? [flag] : [];
    const tool = (...args) => attempt([...runtime, "tool.mjs", ...args], fromTarball);

    it("Zod and Valibot schemas are validators", () => {
      assert.equal(run([...runtime, "schemas.mjs"], fromTarball), "ok\n");
    });

    it("parseNumber() reads back what Intl prints", () => {
      assert.equal(run([...runtime, ...allow("--allow-read"), "locales.mjs"], fromTarball), "ok\n");
    });

    it("CmdLine.run() uses the right stream and exit code", () => {
      assert.deepEqual(tool("work", "--jobs=4"), {
        status: 0,
        stdout: '{"command":"work","jobs":4}\n',
        stderr: "",
      });
      assert.deepEqual(tool("--version"), { status: 0, stdout: "1.2.3\n", stderr: "" });
      assert.deepEqual(tool("--jobs", "many"), {
        status: 2,
        stdout: "",
        stderr: 'Invalid value "many" for --jobs: expected an integer\nTry "tool --help".\n',
      });
      // This help is larger than a pipe's buffer, and must arrive whole.
      const { status, stdout, stderr } = tool("--help");
      assert.deepEqual([status, stderr, stdout.slice(0, 11), stdout.slice(-13)], [
        0,
        "",
        "Usage: tool",
        "Show version\n",
      ]);
      assert.ok(stdout.includes("100%s sure"));
    });

    it("CmdLine.run() reads the variable that an option names", () => {
      const command = [
        ...runtime,
        ...allow("--allow-env=TOOL_PORT"),
        "tool.mjs",
        "serve",
        "--jobs=1",
      ];
      assert.equal(JSON.parse(attempt(command, fromTarball, { TOOL_PORT: "81" }).stdout).port, 81);
    });
  });
}
