import { Obj } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, command, define, outcome } from "../../_lines.ts";

// In order. Each gives the option its own rank as the value.
const LAYERS = ["line", "variable", "configuration", "default"];

describe("the layers", () => {
  const shapes = {
    "a plain key": { key: "max-jobs" },
    "camelCase": { key: "maxJobs", camelCase: true },
    "a nested target": { key: "pool.limits.jobs", target: "pool.limits.jobs" },
    "an index": { key: "jobs[0]", target: "jobs[0]" },
  };
  const places = {
    "the program": (options, fields) => [define(options, fields), []],
    "a parent": (
      options,
      fields,
    ) => [define(options, { ...fields, commands: { a: command() } }), ["a"]],
    "an inner command": (options, fields) => [
      command({ ...fields, commands: { a: command({ commands: { b: define(options) } }) } }),
      ["a", "b"],
    ],
    "a default command": (options, fields) => [
      command({ ...fields, defaultCommand: "a", commands: { a: define(options) } }),
      [],
    ],
  };

  for (const [place, build] of Object.entries(places)) {
    it(`win in order, in every combination, for an option of ${place}`, () => {
      for (const { key, target, camelCase } of Object.values(shapes)) {
        for (let bits = 0; bits < 2 ** LAYERS.length; bits++) {
          const present = LAYERS.map((_, rank) => Boolean(bits & (1 << rank)));
          const [onLine, inVariable, inConfig, hasDefault] = present;
          const option = { triggers: ["--max-jobs"], type: "integer", env: "JOBS", target };
          const [options, words] = build([{ ...option, default: hasDefault ? 3 : undefined }], {
            camelCase,
          });
          const config = {};
          if (inConfig) Obj.set(config, key, 2);
          for (const given of [config, () => config]) {
            const values = outcome(options, onLine ? [...words, "--max-jobs=0"] : words, {
              env: inVariable ? { JOBS: "1" } : {},
              config: given,
            });
            assertEquals(typeof values, "object");
            assertEquals(Obj.get(values, key, -1), present.indexOf(true), `${key} in ${present}`);
          }
        }
      }
    });
  }

  it("mix under one parent key, and never within one array", () => {
    const part = (name) => (
      {
        triggers: [`--${name}`],
        type: "string",
        target: `db.${name}`,
        env: name,
        default: "default",
      }
    );
    const tags = { triggers: ["-t"], type: "string", isArray: true, default: ["default"] };
    assertEquals(
      outcome(define([..."abcd"].map(part).concat(tags)), "--a line -t line", {
        env: { b: "variable" },
        config: { db: { a: "config", b: "config", c: "config" }, t: ["config"] },
      }),
      { db: { a: "line", b: "variable", c: "config", d: "default" }, t: ["line"] },
    );
  });

  it("fill a target with an inherited name as any other", () => {
    const targets = ["constructor.prototype.a", "constructor.b", "list[1].toString.c", "list[0]"];
    const options = define(targets.map((target, n) => (
      { triggers: [`-${n}`], type: "integer", target, default: n }
    )));
    assertEquals(outcome(options, ""), {
      constructor: { prototype: { a: 0 }, b: 1 },
      list: [3, { toString: { c: 2 } }],
    });
    assertEquals("a" in {}, false);
  });

  it("pass over an empty variable for a map or a function", () => {
    for (const fields of [{ map: { a: "a" } }, { parse: String }]) {
      const options = define([{ triggers: ["-x"], env: "X", defaultText: "a", ...fields }]);
      assertEquals(outcome(options, "", { env: { X: "" } }), { x: "a" });
    }
  });

  it("let false, 0 and an empty text win like any other value", () => {
    const options = define([
      { triggers: ["--color"], type: "none", default: true },
      { triggers: ["-n"], type: "integer", default: 1, env: "N" },
      { triggers: ["-s"], type: "string", default: "a" },
    ]);
    const config = { color: false, n: 0, s: "" };
    assertEquals(outcome(options, "", { config, env: { N: "" } }), config);
    assertEquals(outcome(options, "--no-color", { config: { color: true } }).color, false);
  });
});

describe("camelCase", () => {
  const inner = define([
    { triggers: ["-n", "--dry-run"], type: "none" },
    { triggers: ["--as-is"], type: "none", target: "as-is" },
    { triggers: ["--db.max-open-files"], type: "integer" },
  ], { positionals: [{ name: "remote-name" }] });

  it("reaches every command below, and leaves a target and a command's name", () => {
    const options = command({
      camelCase: true,
      commands: { "a-b": command({ commands: { inner } }) },
    });
    assertEquals(outcome(options, "a-b inner -n --as-is --db.max-open-files 2 origin"), {
      command: "a-b inner",
      dryRun: true,
      "as-is": true,
      db: { maxOpenFiles: 2 },
      remoteName: "origin",
    });
    assertOutcomes(inner, { "-n": { "dry-run": true } });
  });

  it("does not reach up", () => {
    const camel = define([{ triggers: ["--c-d"], type: "none" }], { camelCase: true });
    assertOutcomes(define([{ triggers: ["--a-b"], type: "none" }], { commands: { camel } }), {
      "camel --a-b --c-d": { command: "camel", "a-b": true, cD: true },
    });
  });
});
