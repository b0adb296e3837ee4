// Aliases, a default command, passed-through words, camel case, and one configuration for all commands.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const define = CmdLine.Options.parse;
const git = define(
  [{ triggers: ["-v"], type: "count" }, { triggers: ["--dry-run"], type: "none" }],
  {
    name: "git",
    camelCase: true,
    defaultCommand: "status",
    commands: {
      status: define([{ triggers: ["-s", "--short"], type: "none" }], { aliases: ["st"] }),
      run: define([], { passThrough: true, positionals: [{ name: "words", isArray: true }] }),
      mv: define([{ triggers: ["--status"], type: "string" }], {
        positionals: [{ name: "from", isArray: true, required: true }, {
          name: "to",
          required: true,
        }],
      }),
    },
  },
);

const lines = [
  ["", { command: "status" }],
  ["st -vv", { command: "status", v: 2 }],
  ["--short --dry-run", { command: "status", short: true, dryRun: true }],
  ["-- st", { command: "status" }],
  ["run -v grep -v -- --help", { command: "run", v: 1, words: ["grep", "-v", "--", "--help"] }],
  ["mv a b -v c", { command: "mv", v: 1, from: ["a", "b"], to: "c" }],
];
for (const [line, values] of lines) assert.deepEqual(CmdLine.parse(git, line), values);

assert.equal(CmdLine.tryParse(git, "mv a").code, "missing-required");
assert.equal(CmdLine.tryParse(git, "--short mv a b").code, "unknown-option");
assert.match(CmdLine.parse(git, "help mv"), /^Usage: git mv /);
assert.match(CmdLine.parse(git, "--unknown mv --help"), /^Usage: git mv /);

const config = { short: true, dryRun: true, status: "moved" };
assert.deepEqual(
  CmdLine.parse(git, "status", { config }),
  { command: "status", short: true, dryRun: true },
);
assert.deepEqual(
  CmdLine.parse(git, "mv a b", { config }),
  { command: "mv", dryRun: true, status: "moved", from: ["a"], to: "b" },
);
