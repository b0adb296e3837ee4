// The sections of help, and what a completion script offers in bash.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { CmdLine } from "@plumbline/std";

const { parse } = CmdLine.Options;
const build = parse([
  { triggers: ["--mode"], map: { fast: 1, safe: 2 }, defaultText: "safe", group: "Tuning" },
  { triggers: ["--json"], type: "none", conflicts: ["--table"] },
  { triggers: ["--table"], type: "none" },
  { triggers: ["--out"], type: "string", complete: "directory" },
], { description: "Build it\n\nAt length.", aliases: ["b"] });
const options = parse([{ triggers: ["--color"], type: "none", default: true }], {
  name: "tool",
  commands: { build, debug: parse([], { hidden: true }) },
  examples: [{ line: "tool build --mode fast", description: "A quick build" }],
  epilogue: "See the manual.",
});

function assertHas(text, parts) {
  for (const part of parts) assert.ok(text.includes(part), part);
}

const top = CmdLine.help(options);
assertHas(top, ["Commands:", "build, b", "Build it", "--[no-]color", "Examples:", "A quick build"]);
assert.ok(top.endsWith("See the manual.") && !top.includes("debug") && !top.includes("At length"));
assertHas(CmdLine.parse(options, "help b"), [
  "Usage: tool build [options]",
  "At length.",
  "Tuning:",
  "default: safe",
  "--out <directory>",
  "Global options:",
]);

function offers(line) {
  const script = `${CmdLine.completions(options, "bash")}
    COMP_LINE=$1 COMP_POINT=\${#1}
    $(complete -p tool | sed 's/.*-F \\([^ ]*\\).*/\\1/')
    echo "\${COMPREPLY[@]}"`;
  return execFileSync("bash", ["-c", script, "bash", line], { encoding: "utf8" }).trim();
}

assert.equal(offers("tool bu"), "build");
assert.equal(offers("tool b --mode "), "fast safe");
assert.equal(offers("tool build --ta"), "--table");
assert.equal(offers("tool build --json --ta"), "");
assert.equal(offers("tool --no"), "--no-color");
