// The code of each error in a line, and the definitions that throw.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const define = CmdLine.Options.parse;
const options = define([
  { triggers: ["--level"], type: "integer", default: 3 },
  { triggers: ["-f", "--force"], type: "none" },
  { triggers: ["-p"], map: { low: 1, high: 3 } },
  { triggers: ["-j"], type: "integer", validate: (n) => n > 0 ? undefined : "expected 1 or more" },
], { version: "1.2.3", positionals: [{ name: "file", required: true }] });

const codes = [
  ["a --levle 1", "unknown-option"],
  ["a -fx", "unknown-option"],
  ["a --no-level", "unknown-option"],
  ["a --level", "missing-value"],
  ["a --level --force", "missing-value"],
  ["--level 1", "missing-required"],
  ["a --level 1.5", "invalid-value"],
  ["a --level 0x10", "invalid-value"],
  ["a --level 9007199254740993", "invalid-value"],
  ["a --force=1", "invalid-value"],
  ["a -p constructor", "invalid-value"],
  ["a -j 0", "invalid-value"],
  ["a --level 1 --level 2", "repeated-option"],
  ["a b", "unexpected-argument"],
  ["'a", "unclosed-quote"],
  ["a --level x --levle", "invalid-value"],
];
for (const [line, code] of codes) {
  const message = CmdLine.parse(options, line);
  assert.deepEqual(CmdLine.tryParse(options, line), { kind: "error", code, message });
}

assert.equal(
  CmdLine.parse(options, "--levle 1"),
  'Unknown option "--levle". Did you mean --level?',
);
assert.equal(
  CmdLine.parse(options, "a -p hihg"),
  'Invalid value "hihg" for -p: expected one of low, high. Did you mean high?',
);
assert.equal(CmdLine.parse(options, "a -j 0"), 'Invalid value "0" for -j: expected 1 or more');
assert.equal(CmdLine.parse(options, ["a", "\x1b[2J"]).includes("\x1b"), false);

assert.deepEqual(CmdLine.tryParse(options, "a"), { kind: "ok", value: { level: 3, file: "a" } });
assert.deepEqual(CmdLine.tryParse(options, "--version"), { kind: "version", text: "1.2.3" });
assert.deepEqual(CmdLine.tryParse(options, "-h"), { kind: "help", text: CmdLine.help(options) });

const flag = (trigger, target) => ({ triggers: [trigger], type: "none", target });
assert.throws(() => define([flag("-a", "a"), flag("-a", "b")]), TypeError);
assert.throws(() => define([flag("-a", "a"), flag("-b", "a.b")]), TypeError);
assert.throws(() => define([{ triggers: ["-a"], type: "number" }]), TypeError);
assert.throws(() => define([flag("-a", "__proto__.a")]));
