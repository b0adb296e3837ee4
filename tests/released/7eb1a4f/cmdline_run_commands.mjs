// Commands, their parents' options, and positionals.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std/cmdline";

const define = CmdLine.Options.parse;
const add = define([{ triggers: ["-f", "--fetch"], type: "none" }], {
  positionals: [{ name: "name", required: true }, { name: "depth", type: "integer", default: 1 }],
});
const git = define([{ triggers: ["-v"], type: "count" }, { triggers: ["-C"], type: "string" }], {
  name: "git",
  commands: { status: define([]), remote: define([], { commands: { add } }) },
});

assert.deepEqual(CmdLine.parse(git, "status"), { command: "status" });
assert.deepEqual(CmdLine.parse(git, "-C status status"), { command: "status", C: "status" });
assert.deepEqual(
  CmdLine.parse(git, "-v remote -v add status -fv"),
  { command: "remote add", v: 3, fetch: true, name: "status", depth: 1 },
);
assert.deepEqual(CmdLine.parse(add, "a 2"), { name: "a", depth: 2 });
assert.equal(CmdLine.tryParse(git, "").code, "missing-command");
assert.equal(CmdLine.tryParse(git, "remote").code, "missing-command");
assert.equal(CmdLine.tryParse(git, "stauts").code, "unknown-command");
assert.equal(CmdLine.tryParse(git, "-f remote add a").code, "unknown-option");
assert.equal(CmdLine.tryParse(git, "remote add").code, "missing-required");
assert.match(CmdLine.parse(git, "remote add --help"), /^Usage: git remote add /);

const editor = define([], { positionals: [{ name: "file" }], commands: { list: define([]) } });
assert.deepEqual(CmdLine.parse(editor, "list"), { command: "list" });
assert.deepEqual(CmdLine.parse(editor, "a.txt"), { file: "a.txt" });
assert.deepEqual(CmdLine.parse(editor, "-- list"), { file: "list" });

// An option may take a word that would ask for help.
const client = define([{ triggers: ["-h", "--host"], type: "string" }]);
assert.deepEqual(CmdLine.parse(client, "-h a"), { host: "a" });
assert.equal(CmdLine.tryParse(client, "--help").kind, "help");
