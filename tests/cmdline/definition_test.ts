import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { command, define } from "./_lines.ts";

const FAULTY_OPTIONS = [
  [{ type: "none", takes: "optional" }, "takes only with a type"],
  [{ type: "string", takes: "several" }, "optional, many or any"],
  [{ type: "string", takes: "many", isArray: false }, "an array"],
  [{ type: "string", preset: "a" }, "a preset only"],
  [{ type: "integer", takes: "optional", preset: "a" }, "an integer"],
  [{ type: "count", negatable: true }, "other than count"],
  [{ type: "string", negatable: true, triggers: ["-x"] }, "a long trigger"],
  [{ type: "none", implies: "--y" }, "a list of words"],
  [{ type: "none", implies: ["--missing"] }, "--missing"],
  [{ type: "string", requird: true }, '"required"'],
  [{ type: "string", choices: ["a"] }, '"map"'],
  [{ type: "string", triggers: undefined, env: "X" }, "env and target"],
];

const FAULTY_PROGRAMS = [
  [{ versionTriggers: ["-v"] }, "a version"],
  [{ version: "1", versionTriggers: ["--x"] }, "--x"],
  [{ restTarget: "x" }, "apart from that of --x"],
  [{ restTarget: "rest", unknownTarget: "rest" }, "a target apart"],
  [{ positionals: [{ name: "file", takes: "many" }] }, "only in an option"],
  [{ restTraget: "rest" }, '"restTarget"'],
];

function assertRefused(options, program, cause) {
  const error = assertThrows(() => define(options, { name: "deploy", ...program }), Error, cause);
  if (!error.message.includes("deploy")) throw error;
}

describe("a faulty combination of fields", () => {
  it("throws at definition, and names the command", () => {
    for (const [fields, cause] of FAULTY_OPTIONS) {
      assertRefused([{ triggers: ["--x"], ...fields }], {}, cause);
    }
    for (const [program, cause] of FAULTY_PROGRAMS) {
      assertRefused([{ triggers: ["--x"], type: "none" }], program, cause);
    }
  });

  it("is named by its path when only the whole program shows it", () => {
    const add = define([{ triggers: ["--x"], type: "none", implies: ["--missing"] }]);
    const commands = { remote: command({ commands: { add } }) };
    assertThrows(() => define([], { name: "git", commands }), Error, "remote add");
  });
});
