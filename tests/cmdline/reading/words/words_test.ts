import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, command, define } from "../../_lines.ts";

const PORT = { triggers: ["--port"], type: "integer" };
const TOKEN = { triggers: ["--token"], type: "string", required: true };

describe("versionTriggers", () => {
  it("stand in place of --version, and need nothing that is required", () => {
    const commands = { go: command({}) };
    assertOutcomes(define([TOKEN], { version: "1.2", versionTriggers: ["-v", "-V"], commands }), {
      "-v": "1.2",
      "go -V": "1.2",
      "--version": 'unknown-option: Unknown option "--version"',
    });
  });
});

describe("allowRepeats on a program", () => {
  it("is the default here and below, unless an option or a command says otherwise", () => {
    const once = { triggers: ["--once"], type: "string", allowRepeats: false };
    const commands = { dev: define([PORT]), strict: define([PORT], { allowRepeats: false }) };
    assertOutcomes(define([once], { allowRepeats: true, commands }), {
      "dev --port 3000 --port 4000": { command: "dev", port: 4000 },
      "strict --port 1 --port 2": 'repeated-option: Second value "2" for --port: expected only one',
      "dev --once a --once b": 'repeated-option: Second value "b" for --once: expected only one',
    });
  });
});

describe("restTarget and unknownTarget", () => {
  const exec = define([PORT], { restTarget: "rest", positionals: [{ name: "service" }] });

  it("give the words after -- to a key of their own", () => {
    assertOutcomes(command({ commands: { exec } }), {
      "exec web -- ls -l": { command: "exec", service: "web", rest: ["ls", "-l"] },
      "exec -- --help -- x": { command: "exec", rest: ["--help", "--", "x"] },
      "exec web": { command: "exec", service: "web", rest: [] },
      "-- exec -- a": { command: "exec", rest: ["a"] },
    });
  });

  it("collect unknown options as they were typed", () => {
    const options = define([PORT, { triggers: ["-w"], type: "none" }], { unknownTarget: "extra" });
    assertOutcomes(options, {
      "--inspect-brk --port 1 --max-old-space-size=4096": {
        port: 1,
        extra: ["--inspect-brk", "--max-old-space-size=4096"],
      },
      "-wx -w": { w: true, extra: ["-wx"] },
      "": { extra: [] },
    });
  });
});

describe("a standalone command", () => {
  it("needs no required option of its parents, and reads no configuration", () => {
    const commands = { login: define([], { standalone: true }), push: command({}) };
    const options = define([TOKEN], { commands });
    const config = () => {
      throw new Error("not logged in");
    };
    assertOutcomes(options, {
      "login": { command: "login" },
      "login --token a": { command: "login", token: "a" },
      "push": "invalid-config: Cannot read the configuration: not logged in",
    }, { config });
    assertOutcomes(options, { push: "missing-required: Missing required option --token" });
  });
});

describe("a trigger that a command shares with its parent", () => {
  it("is the parent's before the command's name, and the command's after it", () => {
    const run = define([{ triggers: ["-v", "--volume"], type: "string" }]);
    assertOutcomes(
      define([{ triggers: ["-v", "--verbose"], type: "none" }], { commands: { run } }),
      {
        "-v run -v data": { command: "run", verbose: true, volume: "data" },
        "run --verbose": { command: "run", verbose: true },
      },
    );
  });

  it("gives the command's value and type under one key", () => {
    const dev = define([{ ...PORT, default: 3000 }]);
    const commands = { dev, build: command({}) };
    assertOutcomes(define([{ ...PORT, default: 80 }], { commands }), {
      "dev": { command: "dev", port: 3000 },
      "--port 1 dev --port 2": { command: "dev", port: 2 },
      "--port 1 dev": { command: "dev", port: 1 },
      "build": { command: "build", port: 80 },
    });
  });

  it("checks a value from before the name by the command's rules", () => {
    const dev = define([{ ...PORT, validate: (port) => port > 1023 || "too low" }]);
    const result = CmdLine.tryParse(define([PORT], { commands: { dev } }), "--port 80 dev");
    assertEquals(result.code, "invalid-value");
  });
});
