// Types a line and a Tab into each shell, runs the line, and looks at what the program was given.
import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { LOADS, needing, SHELLS, typeLines } from "./_typing.ts";

const wordsOf = (...words) => Object.fromEntries(words.map((word) => [word, word]));
const command = (program, options = []) => CmdLine.Options.parse(options, program);

const options = CmdLine.Options.parse([
  { triggers: ["-v"], type: "count" },
  { triggers: ["-m", "--mode"], map: wordsOf("fast", "safe") },
  {
    triggers: ["--odd"],
    map: wordsOf("New York", "a@b", "k=v", "x:y", "it's", "$(touch ran)", "été", 'q"$!'),
  },
  { triggers: ["-f", "--file"], type: "string" },
  { triggers: ["--dir"], type: "string", complete: "directory" },
  { triggers: ["--label"], type: "string", complete: "none" },
  { triggers: ["--url"], parse: String },
  { triggers: ["--input"], parse: String, complete: "file" },
  { triggers: ["--timeout"], type: "duration" },
  { triggers: ["--color"], type: "boolean", default: true },
  { triggers: ["--json"], type: "none", conflicts: ["--table"] },
  { triggers: ["--table"], type: "none" },
], {
  name: "tool",
  version: "1",
  versionTriggers: ["--release"],
  commands: {
    add: command({ positionals: [{ name: "count", type: "integer" }] }),
    remove: command({ aliases: ["delete"] }, [{ triggers: ["--force", "now"], type: "none" }]),
    secret: command({ hidden: true }),
    pair: command({
      positionals: [{ name: "first", map: wordsOf("one") }, {
        name: "second",
        map: wordsOf("other"),
      }],
    }),
    copy: command({
      positionals: [
        { name: "from", isArray: true, required: true, map: wordsOf("here") },
        { name: "to", required: true, map: wordsOf("there") },
      ],
    }),
    dev: command({ positionals: [{ name: "site", map: wordsOf("blog") }] }, [
      { triggers: ["--host"], map: wordsOf("local"), takes: "optional" },
      { triggers: ["-o"], map: wordsOf("png", "svg"), takes: "many" },
      { triggers: ["--config"], type: "string", negatable: true },
      { triggers: ["-m"], map: wordsOf("mine"), target: "own" },
      { triggers: ["--key"], map: wordsOf("hunter2"), secret: true },
    ]),
    ssh: command({
      restTarget: "rest",
      unknownTarget: "unknown",
      positionals: [{ name: "hosts", isArray: true, map: wordsOf("web") }],
    }),
    exec: command({ passThrough: true, positionals: [{ name: "words", isArray: true }] }),
    web: command({
      defaultCommand: "serve",
      commands: {
        serve: command({ positionals: [{ name: "site", map: wordsOf("blog") }] }, [
          { triggers: ["--port"], type: "integer" },
        ]),
        build: command({}),
      },
    }),
  },
});

const LINES = {
  "rem\t": ["remove"],
  "del\t --fo\t": ["delete", "--force"],
  "secr\t": ["secr"],
  "remove no\t": ["remove", "now"],
  "-- rem\t--fo\t": ["--", "remove", "--force"],
  "help rem\t": ["help", "remove"],
  "--mode fa\t": ["--mode", "fast"],
  "--mode=fa\t": ["--mode=fast"],
  "-vm fa\t": ["-vm", "fast"],
  "-vmfa\t": ["-vmfast"],
  "-vm=fa\t": ["-vm=fast"],
  "-vmfast rem\t": ["-vmfast", "remove"],
  "--mode alp\t": ["--mode", "alp"],
  "--odd New\\ Y\t": ["--odd", "New York"],
  "--odd Ne\t": ["--odd", "New York"],
  "--odd 'New Y\t": ["--odd", "New York"],
  '--odd "New Y\t': ["--odd", "New York"],
  "--odd=New\\ Y\t": ["--odd=New York"],
  "--odd a@\t": ["--odd", "a@b"],
  "--odd k=\t": ["--odd", "k=v"],
  "--odd=k=\t": ["--odd=k=v"],
  "--odd x:\t": ["--odd", "x:y"],
  "--odd it\t": ["--odd", "it's"],
  "--odd 'it\t": ["--odd", "it's"],
  '--odd "q\t': ["--odd", 'q"$!'],
  "--odd \\$\t": ["--odd", "$(touch ran)"],
  "--odd ét\t": ["--odd", "été"],
  "--file alp\t": ["--file", "alpha.txt"],
  "--file=alp\t": ["--file=alpha.txt"],
  "--file=two\\ w\t": ["--file=two words.txt"],
  "-vf two\t": ["-vf", "two words.txt"],
  "--file= ad\t": ["--file=", "add"],
  "--file 'a b' rem\t": ["--file", "a b", "remove"],
  "--dir nes\tx": ["--dir", "nested/x"],
  "--dir=nes\tx": ["--dir=nested/x"],
  "--dir alp\t": ["--dir", "alp"],
  "--label alp\t": ["--label", "alp"],
  "--url alp\t": ["--url", "alp"],
  "--input alp\t": ["--input", "alpha.txt"],
  "--timeout alp\t": ["--timeout", "alp"],
  "--timeout \t": ["--timeout"],
  "--no-c\t": ["--no-color"],
  "--color=fal\t": ["--color=false"],
  "--tab\t": ["--table"],
  "--json --tab\t": ["--json", "--tab"],
  "--table --jso\t": ["--table", "--jso"],
  "add \t": ["add"],
  "add < alp\t": ["add"],
  "pair o\to\t": ["pair", "one", "other"],
  "pair -- o\t--mod\t": ["pair", "--", "one", "--mod"],
  "copy \tth\t": ["copy", "here", "there"],
  "exec --mod\tfa\tgrep --mod\t alp\t": ["exec", "--mode", "fast", "grep", "--mod", "alpha.txt"],
  "web --por\t1 bl\t": ["web", "--port", "1", "blog"],
  "web bu\t": ["web", "build"],
  "dev --host \t\t": ["dev", "--host", "local", "blog"],
  "dev --host --con\talp\t": ["dev", "--host", "--config", "alpha.txt"],
  "dev --host -v \t": ["dev", "--host", "-v", "blog"],
  "dev -o p\ts\tp\t-v \t": ["dev", "-o", "png", "svg", "png", "-v", "blog"],
  "dev -o png -- \t": ["dev", "-o", "png", "--", "blog"],
  "dev -o=png \t": ["dev", "-o=png", "blog"],
  "dev --no-con\t\t": ["dev", "--no-config", "blog"],
  "-m f\tdev -m \t--mode s\t": ["-m", "fast", "dev", "-m", "mine", "--mode", "safe"],
  "dev --key h\t": ["dev", "--key", "h"],
  "ssh --other \t-- alp\twe\t": ["ssh", "--other", "web", "--", "alpha.txt", "we"],
  "--rel\t": ["--release"],
};

const expectedOf = (lines) => Object.fromEntries(lines.map((line) => [line, LINES[line]]));

const FILES = { "alpha.txt": "", "two words.txt": "", "nest.txt": "", "nested/a": "" };

function argumentsFrom(lines, shell, load) {
  const files = {
    ...FILES,
    ".script": CmdLine.completions(options, shell),
    ".bin/_tool": CmdLine.completions(options, "zsh"),
  };
  return typeLines(lines, { shell, load, files });
}

describe("a Tab under a terminal", () => {
  for (const shell of SHELLS) {
    needing(shell)(`completes each line in ${shell}`, () => {
      assertEquals(argumentsFrom(Object.keys(LINES), shell), LINES);
    });
  }

  needing("zsh")("works as a file in zsh's fpath, at the first Tab and after it", () => {
    const lines = ["rem\t", "-vm fa\t"];
    const load = "fpath=($PWD/.bin $fpath); autoload -U compinit; compinit -u -D";
    assertEquals(argumentsFrom(lines, "zsh", load), expectedOf(lines));
  });

  needing("bash")("needs no compopt, which bash 3.2 lacks", () => {
    const lines = ["--mode alp\t", "--timeout \t", "--file=alp\t", "--odd k=\t"];
    assertEquals(
      argumentsFrom(lines, "bash", `enable -n compopt; ${LOADS.bash}`),
      expectedOf(lines),
    );
  });
});
