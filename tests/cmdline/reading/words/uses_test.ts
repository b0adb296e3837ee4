import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, define } from "../../_lines.ts";

const OPEN = { triggers: ["--open"], type: "none" };
const FILES = { positionals: [{ name: "files", isArray: true }] };

describe("takes", () => {
  it("optional takes the next word, unless that is an option or --", () => {
    const host = { triggers: ["-H", "--host"], type: "string", takes: "optional" };
    assertOutcomes(define([host, OPEN], FILES), {
      "--host 0.0.0.0": { host: "0.0.0.0" },
      "--host --open": { host: true, open: true },
      "--host": { host: true },
      "--host -- a": { host: true, files: ["a"] },
      "--host a b": { host: "a", files: ["b"] },
      "--host=": { host: "" },
      "--host -": { host: "-" },
      "-Ha": { host: "a" },
      "--host --opne": 'unknown-option: Unknown option "--opne". Did you mean --open?',
    });
  });

  it("optional reads its preset as if typed, and refuses a word that it cannot read", () => {
    const wait = { triggers: ["--wait"], type: "duration", takes: "optional", preset: "2s" };
    const level = { triggers: ["--level"], type: "integer", takes: "optional" };
    assertOutcomes(define([wait, level], FILES), {
      "--wait": { wait: 2000 },
      "--wait 1m": { wait: 60_000 },
      "--level -3": { level: -3 },
      "--level a.txt": 'invalid-value: Invalid value "a.txt" for --level: expected an integer',
    });
  });

  it("many and any take every word up to the next option, and repeats add", () => {
    const out = { triggers: ["-o"], type: "string", takes: "many" };
    const ports = { triggers: ["--ports"], type: "integer", takes: "any" };
    assertOutcomes(define([out, ports, OPEN], FILES), {
      "-o a.svg b.svg": { o: ["a.svg", "b.svg"] },
      "in.svg -o a --open -o b c": { files: ["in.svg"], o: ["a", "b", "c"], open: true },
      "-o a -- b": { o: ["a"], files: ["b"] },
      "-o=a b": { o: ["a"], files: ["b"] },
      "-o": "missing-value: Missing value for -o: expected text",
      "--ports": { ports: [] },
      "--ports 1 -2 --open --ports": { ports: [1, -2], open: true },
    });
  });
});

describe("negatable", () => {
  const options = define([
    { triggers: ["--config"], type: "string", negatable: true, env: "CONFIG", default: "a.json" },
    { triggers: ["--bare"], type: "none", conflicts: ["--config"] },
    { triggers: ["--tag"], type: "string", negatable: true, isArray: true },
    { triggers: ["--name"], type: "string" },
  ]);

  it("gives false, and the last use wins", () => {
    assertOutcomes(options, {
      "--no-config": { config: false },
      "--config b --no-config": { config: false },
      "--no-config --config b": { config: "b" },
      "--tag a --no-tag --tag b": { config: "a.json", tag: ["b"] },
      "--no-config=b": 'invalid-value: Invalid value "b" for --no-config: expected no value',
      "--no-name": 'unknown-option: Unknown option "--no-name". Did you mean --no-bare?',
    });
  });

  it("lifts a conflict with an inherited value", () => {
    assertOutcomes(options, {
      "--bare":
        "conflicting-options: Cannot use --bare (from the command line) with --config (from CONFIG)",
      "--bare --no-config": { bare: true, config: false },
    }, { env: { CONFIG: "c" } });
  });
});

describe("a flag and its negation", () => {
  it("give false as two triggers of one option", () => {
    const color = { triggers: ["--color", "--no-color"], type: "none", target: "color" };
    assertOutcomes(define([color]), { "--no-color": { color: false }, "--color": { color: true } });
  });

  it("give false as two options, and the second keeps its key", () => {
    const options = define([
      { triggers: ["--color"], type: "none", default: true },
      { triggers: ["--no-color"], type: "none" },
    ]);
    assertOutcomes(options, {
      "": { color: true },
      "--no-color": { color: false, "no-color": true },
      "--color --no-color": { color: false, "no-color": true },
    });
  });
});

describe("short options in one word", () => {
  const options = define([
    { triggers: ["-f"], type: "boolean" },
    { triggers: ["-n"], type: "none" },
    { triggers: ["-o"], type: "none" },
    { triggers: ["-c", "--config"], type: "string" },
  ]);

  it("are options before they are a boolean's value", () => {
    assertOutcomes(options, {
      "-fno": { f: true, n: true, o: true },
      "-fon": { f: true, n: true, o: true },
      "-f=no": { f: false },
      "-foff": { f: false },
    });
  });

  it("are no long option with one dash", () => {
    assertOutcomes(options, {
      "-config app.json": 'unknown-option: Unknown option "-config". Did you mean --config?',
      "-config=app.json": 'unknown-option: Unknown option "-config". Did you mean --config?',
      "-cconfig": { config: "config" },
    });
  });
});
