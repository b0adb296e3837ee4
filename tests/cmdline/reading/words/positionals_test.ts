import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, command, define } from "../../_lines.ts";

const VERBOSE = [{ triggers: ["-v"], type: "count" }];
const missing = (name) => `missing-required: Missing required argument <${name}>`;

describe("an array positional before required ones", () => {
  it("leaves them the last words", () => {
    const positionals = [
      { name: "src", isArray: true, required: true },
      { name: "dest", required: true },
    ];
    assertOutcomes(define(VERBOSE, { positionals }), {
      "a b": { src: ["a"], dest: "b" },
      "a -v b c -- -d": { v: 1, src: ["a", "b", "c"], dest: "-d" },
      "a": missing("dest"),
      "": missing("src"),
    });
  });

  it("may be empty, and each word is read by the type of its own positional", () => {
    const positionals = [
      { name: "first", required: true },
      { name: "middle", type: "integer", isArray: true },
      { name: "size", type: "bytes", required: true },
      { name: "last", required: true },
    ];
    assertOutcomes(command({ positionals }), {
      "a 1kB z": { first: "a", size: 1000, last: "z" },
      "a 1 2 3 z": { first: "a", middle: [1, 2], size: 3, last: "z" },
      "a 1kB": missing("last"),
      "a x 1kB z": 'invalid-value: Invalid value "x" for <middle>: expected an integer',
    });
  });
});

describe("passThrough", () => {
  const run = define([{ triggers: ["--cwd"], type: "string" }], {
    passThrough: true,
    positionals: [{ name: "program", required: true }, { name: "args", isArray: true }],
  });
  const other = command({ positionals: [{ name: "file" }] });
  const tool = define(VERBOSE, { name: "tool", version: "1", commands: { run, other } });
  const ran = (args, values) => ({ command: "run", program: "grep", args, ...values });

  it("makes every word after the first positional a positional", () => {
    assertOutcomes(tool, {
      "run grep -v x": ran(["-v", "x"]),
      "-v run -v --cwd d grep --cwd e": ran(["--cwd", "e"], { v: 2, cwd: "d" }),
      "run grep --help --version": ran(["--help", "--version"]),
      "run grep -- -x --": ran(["--", "-x", "--"]),
      "run -- grep -x": ran(["-x"]),
      "run --help grep": "Usage: tool run [options] <program> [args...]",
      "run --bad grep --help": 'unknown-option: Unknown option "--bad"',
    });
  });

  it("holds only at its own level", () => {
    assertOutcomes(tool, { "other a -v": { command: "other", v: 1, file: "a" } });
    const parent = define(VERBOSE, {
      passThrough: true,
      positionals: [{ name: "words", isArray: true }],
      commands: { other },
    });
    assertOutcomes(parent, {
      "other a -v": { command: "other", v: 1, file: "a" },
      "a other -v": { words: ["a", "other", "-v"] },
    });
  });
});
