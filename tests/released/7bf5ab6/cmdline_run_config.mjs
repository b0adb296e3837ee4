// A configuration, a default that is read as typed, and options that depend on each other.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const define = CmdLine.Options.parse;
const options = define([
  { triggers: ["--config"], type: "string", default: "tool.json" },
  { triggers: ["--timeout"], type: "duration", defaultText: "30s", env: "TIMEOUT" },
  { triggers: ["--size"], type: "bytes" },
  { triggers: ["--port"], type: "integer", target: "db.port", required: true },
  { triggers: ["--level"], map: { fast: 1, best: 9 } },
  { triggers: ["--url"], parse: (text) => new URL(text).host },
  { triggers: ["--tag"], type: "string", isArray: true, separator: "," },
  { triggers: ["--out"], type: "string", default: null },
]);
const base = { config: "tool.json", timeout: 30_000, db: { port: 1 }, out: null };
const read = (config, line = "--port 1", env = {}) => CmdLine.parse(options, line, { config, env });
const code = (config) => CmdLine.tryParse(options, "--port 1", { config }).code;

assert.deepEqual(read({ db: { port: 1 }, $schema: "a.json" }, ""), base);
assert.deepEqual(read({ db: { port: "unused" } }), base);
assert.deepEqual(read(() => undefined), base);
assert.equal(read({ timeout: "2m" }).timeout, 120_000);
assert.equal(read({ timeout: 5 }).timeout, 5);
assert.equal(read({ timeout: 5 }, "--port 1", { TIMEOUT: "1s" }).timeout, 1000);
assert.equal(read({ size: "1.5 KiB" }).size, 1536);
assert.equal(read({ level: "best" }).level, 9);
assert.equal(read({ url: "https://a.example/b" }).url, "a.example");
assert.deepEqual(read({ tag: "a,b" }).tag, ["a", "b"]);
assert.deepEqual(read({ tag: ["a", "b"] }, "--port 1 --tag c").tag, ["c"]);
assert.equal(read((values) => ({ out: values.config }), "--port 1 --config b.json").out, "b.json");

// A saved result is a configuration.
const saved = read(undefined, "--port 2 --level best --size 1MB --tag a,b");
assert.deepEqual(read(JSON.parse(JSON.stringify(saved)), ""), saved);

assert.equal(read({ timeuot: 1 }), 'Unknown configuration key "timeuot". Did you mean timeout?');
assert.equal(code([]), "invalid-config");
assert.equal(code(() => JSON.parse("{")), "invalid-config");
assert.equal(code({ size: true }), "invalid-value");
assert.equal(code({ url: "no url" }), "invalid-value");
assert.equal(CmdLine.tryParse(options, "--help", { config: assert.fail }).kind, "help");
assert.throws(
  () => define([{ triggers: ["-t"], type: "duration", defaultText: "soon" }]),
  TypeError,
);

const related = define([
  { triggers: ["--json"], type: "none", conflicts: ["--table"] },
  { triggers: ["--table"], type: "none", env: "TABLE" },
  { triggers: ["--cert"], type: "string", requires: ["--key"] },
  { triggers: ["--key"], type: "string" },
]);
const env = { TABLE: "1" };
assert.equal(
  CmdLine.parse(related, "--json", { env }),
  "Cannot use --json (from the command line) with --table (from TABLE)",
);
assert.equal(CmdLine.tryParse(related, "--json --table").code, "conflicting-options");
assert.deepEqual(CmdLine.parse(related, "--json --no-table", { env }), {
  json: true,
  table: false,
});
assert.equal(CmdLine.tryParse(related, "--cert a.pem").code, "missing-required");
