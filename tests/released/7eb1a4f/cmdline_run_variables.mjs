// An option's value comes from the line, else from its variable, else from its default.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const options = CmdLine.Options.parse([
  { triggers: ["--port"], type: "integer", env: "PORT", default: 80, validate: (n) => n < 1000 },
  { triggers: ["--name"], type: "string", env: "NAME" },
  { triggers: ["--debug"], type: "none", env: "DEBUG" },
  { triggers: ["-v"], type: "count", env: "VERBOSE" },
  { triggers: ["--id"], type: "integer", isArray: true, separator: ",", env: "IDS" },
]);
const read = (line, env) => CmdLine.parse(options, line, { env });

assert.deepEqual(read(""), { port: 80 });
assert.deepEqual(read("", { PORT: "81" }), { port: 81 });
assert.deepEqual(read("--port 82", { PORT: "bad" }), { port: 82 });
assert.deepEqual(read("", { PORT: "", NAME: "", DEBUG: "" }), { port: 80, name: "" });
assert.deepEqual(read("", { DEBUG: "0", VERBOSE: "2" }), { port: 80, debug: false, v: 2 });
assert.deepEqual(read("", { IDS: "1,2" }), { port: 80, id: [1, 2] });
assert.deepEqual(read("--id 3", { IDS: "1,2" }), { port: 80, id: [3] });
for (const PORT of ["80a", "1000"]) {
  assert.equal(CmdLine.tryParse(options, "", { env: { PORT } }).code, "invalid-value");
}

const needy = CmdLine.Options.parse([
  { triggers: ["--token"], type: "string", env: "TOKEN", required: true },
]);
assert.deepEqual(CmdLine.parse(needy, "", { env: { TOKEN: "t" } }), { token: "t" });
assert.equal(CmdLine.tryParse(needy, "").code, "missing-required");

// Each result has its own copy of a default, and a schema's output is the value.
const upperCase = {
  "~standard": { version: 1, vendor: "test", validate: (text) => ({ value: text.toUpperCase() }) },
};
const lists = CmdLine.Options.parse([
  { triggers: ["-t"], type: "string", isArray: true, default: ["a"], validate: upperCase },
]);
CmdLine.parse(lists, "").t.push("b");
assert.deepEqual(CmdLine.parse(lists, ""), { t: ["a"] });
assert.deepEqual(CmdLine.parse(lists, "-t b -t c"), { t: ["B", "C"] });
