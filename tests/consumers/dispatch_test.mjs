// CmdLine.dispatch in real processes, and across the package's two formats.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { attempt, pack, projectWith, run, RUNTIMES } from "./_project.mjs";

const project = projectWith(pack());

writeFileSync(
  join(project, "ship.mjs"),
  `import { createRequire } from "node:module";
  import { CmdLine } from "@plumbline/std/cmdline";
  const Other = createRequire(import.meta.url)("@plumbline/std/cmdline").CmdLine;
  if (Other.refuse === CmdLine.refuse) throw new Error("The two formats are one copy");

  const handlers = {
    refuse: async () => Other.refuse("Not today"),
    crash: () => JSON.parse("{"),
    flood: () => (process.stdout.write("x".repeat(300_000)), 3),
  };
  const commands = Object.fromEntries(Object.keys(handlers).map((name) => [name, Other.Options.parse([])]));
  await CmdLine.dispatch(CmdLine.Options.parse([], { name: "ship", commands }), handlers);`,
);

for (const [name, start] of Object.entries(RUNTIMES)) {
  describe(`CmdLine.dispatch() under ${name}`, () => {
    const ship = (...args) => attempt([...start, "ship.mjs", ...args], project);

    it("knows a refusal of the CommonJS copy", () => {
      const { status, stdout, stderr } = ship("refuse");
      assert.deepEqual([status, stdout, stderr], [2, "", 'Not today\nTry "ship refuse --help".\n']);
    });

    it("lets the runtime report what a handler throws", () => {
      const { status, stderr } = ship("crash");
      assert.deepEqual([status, stderr.includes("SyntaxError")], [1, true]);
    });

    it("exits with the handler's code once a slow pipe has taken its output", () => {
      const pipeline = '{ "$@" ship.mjs flood; echo " $?"; } | (sleep 1; cat)';
      const printed = run(["sh", "-c", pipeline, "sh", ...start], project);
      assert.deepEqual([printed.length, printed.slice(-4)], [300_003, "x 3\n"]);
    });
  });
}
