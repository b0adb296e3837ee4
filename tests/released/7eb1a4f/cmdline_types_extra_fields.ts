// Definitions with fields of the user's own, and `run` as a callback.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const bare = CmdLine.Options.parse([], { name: "x", author: "me" });
assert.deepEqual(CmdLine.parse(bare, []), {});

const copy = CmdLine.Options.parse([], {
  positionals: [{ name: "file", placeholder: "path", since: "1.2" }],
  homepage: "https://tool.example",
});
const values = CmdLine.parse(copy, "a");
assert.equal(typeof values === "string" ? values : values.file?.toUpperCase(), "A");

const options = CmdLine.Options.parse([{ triggers: ["--port"], type: "integer", default: 80 }]);
assert.deepEqual([options].map(CmdLine.run), [{ port: 80 }]);
assert.deepEqual(await Promise.resolve(options).then(CmdLine.run), { port: 80 });
