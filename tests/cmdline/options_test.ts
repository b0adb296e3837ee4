import { assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { command, define, outcome } from "./_lines.ts";

const text = (fields) => ({ triggers: ["-a"], type: "string", ...fields });

describe("CmdLine.Options.parse()", () => {
  it("names the faulty field of an option", () => {
    const faults = [
      ["parse in place of type", { parse: Number }],
      ["a function in parse", { type: undefined, parse: "number" }],
      ["a string in defaultText", { defaultText: 1 }],
      ["default or defaultText", { default: "a", defaultText: "a" }],
      ["a defaultText that it can read", { type: "duration", defaultText: "30" }],
      ["a defaultText that it can read", { map: { a: 1 }, defaultText: "b" }],
      ["in conflicts", { conflicts: "-b" }],
      ["in requires", { requires: [1] }],
      ["another option's trigger", { conflicts: ["-a"] }],
      ["another option's trigger", { requires: ["--help"] }],
      ['"--nope"', { conflicts: ["--nope"] }],
      ["in group", { group: 1 }],
      ["in complete", { complete: "folder" }],
    ];
    for (const [message, fields] of faults) {
      assertThrows(() => define([text(fields)], { name: "tool" }), TypeError, message);
    }
  });

  it("names the faulty field of a program", () => {
    const go = command();
    const list = { name: "list", isArray: true };
    const faults = [
      ["in aliases", { aliases: "g" }],
      ["only once", { commands: { go, other: command({ aliases: ["go"] }) } }],
      ["no trigger", { commands: { go: command({ aliases: ["-g"] }) } }],
      ["no trigger", {
        commands: { go, all: define([text({ triggers: ["go"] })]) },
        defaultCommand: "all",
      }],
      ["a command in defaultCommand", { commands: { go }, defaultCommand: "toString" }],
      ["or positionals", { commands: { go }, defaultCommand: "go", positionals: [{ name: "a" }] }],
      ["examples", { examples: ["tool a"] }],
      ["in epilogue", { epilogue: [] }],
      ["no array positional", { positionals: [list, { ...list, name: "b", required: true }] }],
      ["a defaultText", { positionals: [{ name: "a", type: "bytes", defaultText: "1M" }] }],
    ];
    for (const [message, program] of faults) {
      assertThrows(() => command(program), TypeError, message);
    }
  });

  it("refuses the keys that camelCase makes equal or unsafe", () => {
    const both = [text({ triggers: ["--a-b"] }), text({ triggers: ["--aB"] })];
    assertThrows(() => define(both, { camelCase: true }), TypeError, "apart");
    const unsafe = [text({ triggers: ["--__proto-__"] })];
    assertThrows(() => define(unsafe, { camelCase: true }), Error, "__proto__");
  });

  it("refuses an unknown trigger of a nameless program at the first line", () => {
    const orphan = define([text({ conflicts: ["--nope"] })]);
    assertThrows(() => outcome(orphan, ""), TypeError, '"--nope"');
    assertThrows(() => command({ name: "tool", commands: { orphan } }), TypeError, '"--nope"');
  });
});
