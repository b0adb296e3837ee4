import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, command, define, outcome } from "../../_lines.ts";

const flag = (trigger) => ({ triggers: [trigger], type: "none" });
const set = command({ aliases: ["put"], positionals: [{ name: "key", required: true }] });
const commands = {
  build: define([flag("--fast")]),
  config: command({ aliases: ["cfg", "settings"], commands: { set } }),
  internal: command({ hidden: true, aliases: ["private"] }),
};
const tool = define([{ triggers: ["-n"], type: "integer" }], {
  name: "tool",
  version: "1",
  commands,
});

const TOP = "Usage: tool [options] <command>";
const BUILD = "Usage: tool build [options]";
const SET = "Usage: tool config set [options] <key>";
const unknown = (word) =>
  `unknown-command: Unknown command "${word}": expected one of build, config`;

describe("a command", () => {
  it("is named by its main name in the result", () => {
    assertOutcomes(tool, {
      "cfg put a": { command: "config set", key: "a" },
      "cfg put -h": SET,
      "setings": `${unknown("setings")}. Did you mean settings?`,
    });
  });

  it("works when it is hidden, and is never suggested", () => {
    assertOutcomes(tool, {
      "private": { command: "internal" },
      "internl": unknown("internl"),
      "privat": unknown("privat"),
      "": "missing-command: Missing command: expected one of build, config",
    });
  });

  it("may have a version of its own, also as the default command", () => {
    const commands = { go: command({ version: "2" }) };
    assertOutcomes(command({ version: "1", commands }), { "--version": "1", "go --version": "2" });
    assertOutcomes(command({ defaultCommand: "go", commands }), { "--version": "2" });
  });

  it("cannot follow a positional", () => {
    assertOutcomes(command({ positionals: [{ name: "files", isArray: true }], commands }), {
      "a build": { files: ["a", "build"] },
    });
  });

  it("may follow the -- that a package manager forwards", () => {
    assertOutcomes(tool, {
      "-- build --fast": { command: "build", fast: true },
      "-- -n 1 config -- set -- -k": { command: "config set", n: 1, key: "-k" },
      "-- --help": TOP,
      "build -- --fast": 'unexpected-argument: Unexpected argument "--fast"',
    });
  });
});

describe("defaultCommand", () => {
  const port = { triggers: ["-p"], type: "integer", default: 80 };
  const serve = define([port, flag("-o")], { positionals: [{ name: "root" }] });
  const site = define([flag("-q")], {
    name: "site",
    defaultCommand: "serve",
    commands: { serve, build: commands.build },
  });

  it("is taken, with its options and positionals, when the line names none", () => {
    assertOutcomes(site, {
      "": { command: "serve", p: 80 },
      "-qop81 www": { command: "serve", q: true, o: true, p: 81, root: "www" },
      "-p 81 serve build": { command: "serve", p: 81, root: "build" },
      "-- build": { command: "serve", p: 80, root: "build" },
      "-q build": { command: "build", q: true },
      "www --help": "Usage: site serve [options] [root]",
      "help www": 'unknown-command: Unknown command "www": expected one of serve, build',
      "--help": "Usage: site [options] [command]",
    });
  });

  it("lends its options to no other command", () => {
    assertOutcomes(site, {
      "-p 81 build": 'unknown-option: Unknown option "-p"',
      "build -p 81": 'unknown-option: Unknown option "-p"',
    });
  });

  it("does not swallow a misspelt command if it takes no positional", () => {
    assertOutcomes(command({ defaultCommand: "build", commands }), {
      "--fast": { command: "build", fast: true },
      "-- config set a": { command: "config set", key: "a" },
      "confg": `${unknown("confg")}. Did you mean config?`,
    });
  });

  it("may have a default command itself", () => {
    assertOutcomes(command({ defaultCommand: "site", commands: { site, set } }), {
      "-q -p 1": { command: "site serve", q: true, p: 1 },
      "-q build --fast": { command: "site build", q: true, fast: true },
      "set a": { command: "set", key: "a" },
    });
  });
});

describe("a request for help", () => {
  it("may be the word help, and may come before the command", () => {
    assertOutcomes(tool, {
      "help": TOP,
      "help config set": SET,
      "help cfg put": SET,
      "config help set": SET,
      "--help help nonsense": TOP,
      "--help build": BUILD,
      "-h -n 1 build": BUILD,
      "help biuld": `${unknown("biuld")}. Did you mean build?`,
    });
  });

  it("leaves the word help to a command or a positional of the program", () => {
    assertOutcomes(tool, { "config set help": { command: "config set", key: "help" } });
    assertOutcomes(command({ positionals: [{ name: "word" }], commands }), {
      "help": { word: "help" },
    });
    assertOutcomes(command({ commands: { help: set } }), {
      "help me": { command: "help", key: "me" },
    });
  });

  it("keeps later values from being read", () => {
    const texts = [];
    const options = define([{ triggers: ["-x"], parse: (text) => texts.push(text) }]);
    outcome(options, "--help -x a");
    assertEquals(texts, []);
  });

  it("wins over an error, unless it follows -- or is a value", () => {
    assertOutcomes(tool, {
      "--bad --help": TOP,
      "-n x build -h": BUILD,
      "build extra --help": BUILD,
      "-n --help": TOP,
      "nonsense build --help": TOP,
      "nonsense -- --help": unknown("nonsense"),
      "nonsense --help": TOP,
      "build --help 'open": BUILD,
      "build --bad -- --help": 'unknown-option: Unknown option "--bad"',
      "--bad -n=--help": 'unknown-option: Unknown option "--bad"',
      "--bad --version": 'unknown-option: Unknown option "--bad"',
      "--version --help": "1",
    });
  });
});
