// A tool's streams and exit codes. With TOOL set, this file is the tool.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { CmdLine } from "@plumbline/std/cmdline";

const add = CmdLine.Options.parse([{ triggers: ["-p"], map: { low: 1, high: 3 }, default: 1 }], {
  description: "Add a task",
  positionals: [{ name: "title", required: true }],
});
const options = CmdLine.Options.parse([
  { triggers: ["-f", "--file"], type: "string", env: "TASKS_FILE", default: "tasks.json" },
], { name: "tasks", version: "1.2.3", commands: { add } });

function tool(args, env) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [fileURLToPath(import.meta.url), ...args],
    { encoding: "utf8", env: { TOOL: "1", ...env } },
  );
  return { status, stdout, stderr };
}

if (process.env.TOOL) {
  console.log(JSON.stringify(CmdLine.run(options)));
} else {
  const added = tool(["add", "Tea", "-p", "high"], { TASKS_FILE: "mine.json" });
  assert.deepEqual([added.status, added.stderr], [0, ""]);
  assert.deepEqual(JSON.parse(added.stdout), {
    command: "add",
    file: "mine.json",
    p: 3,
    title: "Tea",
  });

  assert.deepEqual(tool(["--version"]), { status: 0, stdout: "1.2.3\n", stderr: "" });
  assert.deepEqual(tool(["-h"]), { status: 0, stdout: CmdLine.help(options) + "\n", stderr: "" });
  assert.match(tool(["add", "--help"]).stdout, /^Usage: tasks add \[options\] <title>\n/);

  const mistakes = [
    [["add", "Tea", "--fiel", "a"], /^Unknown option "--fiel".*Did you mean --file\?/],
    [["add", "Tea", "-p", "100%s"], /^Invalid value "100%s" for -p/],
    [["add"], /<title>/],
    [["ad"], /^Unknown command "ad"/],
    [[], /add/],
  ];
  for (const [args, message] of mistakes) {
    const { status, stdout, stderr } = tool(args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  }
}
