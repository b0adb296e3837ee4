import { CmdLine } from "@plumbline/std";
import { assert, assertEquals, assertMatch, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, textOf } from "../support/property.ts";

const inner = CmdLine.Options.parse([{ triggers: ["-1"], type: "none", target: "one" }], {
  positionals: [{ name: "rest", type: ["integer", "string"], isArray: true }],
});
const options = CmdLine.Options.parse([
  { triggers: ["-v", "--verbose"], type: "count" },
  { triggers: ["-f", "force"], type: "none" },
  { triggers: ["-b", "--bool"], type: "boolean" },
  { triggers: ["-n"], type: "integer", target: "a.b[1]", allowRepeats: true },
  { triggers: ["-x"], type: "float", isArray: true, separator: "," },
  { triggers: ["-j"], type: "json", validate: (value) => void value.length },
  { triggers: ["-c", "--color"], type: ["none", "string"], map: { red: { r: 1 } } },
], { version: "1", positionals: [{ name: "file" }], commands: { go: inner } });

const PIECES = [
  ..."--=vfbnxjc1h,.'\"\\ \x1b—😀",
  "--",
  "no-",
  "bool",
  "color",
  "red",
  "force",
  "go",
  "null",
  "on",
  "__proto__",
  "constructor",
  "\ud800",
];

describe("CmdLine.tryParse()", () => {
  it("never throws, and never prints a control character that was typed", () => {
    const word = fc.oneof(
      { weight: 9, arbitrary: textOf(PIECES, 4) },
      fc.string({ unit: "binary" }),
    );
    forAll([fc.array(word, { maxLength: 6 })], (words) => {
      for (const line of [words, words.join(" ")]) {
        const result = CmdLine.tryParse(options, line);
        if (result.kind === "error") assertMatch(result.message, /^[^\p{Cc}\p{Cs}]+$/u);
        else if (result.kind === "ok") {
          assertStrictEquals(Object.getPrototypeOf(result.value), Object.prototype);
        } else assert(result.text);
      }
    }, 10_000);
  });
});

describe("a tool with commands and a configuration", () => {
  const { parse } = CmdLine.Options;
  const serve = parse([
    { triggers: ["-t", "--time-out"], type: "duration", defaultText: "30s", env: "TIME" },
    { triggers: ["-s"], type: "bytes", target: "db.size", conflicts: ["-q"] },
    { triggers: ["-p"], parse: BigInt, isArray: true, separator: ",", requires: ["-t"] },
    { triggers: ["-j"], type: "json", target: "db.list[0]", validate: (value) => value.length < 9 },
    { triggers: ["-m"], map: { red: 1, 1: 2 } },
  ], { aliases: ["s"] });
  const copy = parse([], {
    positionals: [{ name: "src", isArray: true, required: true }, { name: "dest", required: true }],
  });
  const exec = parse([], { passThrough: true, positionals: [{ name: "words", isArray: true }] });
  const tool = parse([{ triggers: ["-q"], type: "none" }, { triggers: ["-v"], type: "count" }], {
    camelCase: true,
    defaultCommand: "serve",
    commands: { serve, copy, more: parse([], { hidden: true, commands: { exec } }) },
  });

  const TEXTS = [
    "1",
    "0",
    "1s",
    "1h5m",
    "2kB",
    "1,2",
    "red",
    "[]",
    "null",
    "no",
    "",
    "\x1b",
    "1e999",
  ];
  const text = fc.constantFrom(...TEXTS);
  const word = fc.oneof(
    fc.constantFrom(..."-t -s -p -j -m -q -v -qv -- serve s copy more exec help".split(" ")),
    fc.tuple(fc.constantFrom("-t", "-s", "-p", "-j", "-m"), text).map((parts) => parts.join("")),
    text,
  );
  const line = fc.array(word, { maxLength: 4 });
  const KEYS = "timeOut db size list p m q v src dest words __proto__ constructor 0".split(" ");
  const objectOf = (value) =>
    fc.array(fc.tuple(fc.constantFrom(...KEYS), value), { maxLength: 2 }).map(Object.fromEntries);
  const anything = fc.anything({
    maxDepth: 2,
    withBigInt: true,
    withMap: true,
    withDate: true,
    withBoxedValues: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const leaf = fc.oneof(text, fc.nat(3), fc.boolean(), fc.array(text, { maxLength: 2 }), anything);
  const config = fc.oneof(
    { weight: 9, arbitrary: objectOf(fc.oneof(leaf, objectOf(leaf))) },
    anything,
  );

  const listOf = (Kind) => (list) => list.every((item) => item.constructor === Kind);
  const whole = (n) => Number.isSafeInteger(n) && n >= 0;
  const SHAPE = {
    command: (name) => ["serve", "copy", "more exec"].includes(name),
    q: (value) => typeof value === "boolean",
    v: whole,
    timeOut: (ms) => Number.isFinite(ms) && ms >= 0,
    db: (db) => whole(db.size ?? 0),
    p: listOf(BigInt),
    m: (value) => value === 1 || value === 2,
    src: (list) => list.length > 0 && listOf(String)(list),
    dest: (value) => typeof value === "string",
    words: listOf(String),
  };

  it("gives values of the declared types or a clean message, and touches no prototype", () => {
    const inherited = Reflect.ownKeys(Object.prototype);
    const kinds = new Set();
    forAll([line, text, config], (words, TIME, config) => {
      const result = CmdLine.tryParse(tool, words, { env: { TIME }, config: () => config });
      kinds.add(result.code ?? result.kind);
      if (result.kind === "error") assertMatch(result.message, /^[^\p{Cc}\p{Cs}]+$/u);
      if (result.kind !== "ok") return;
      assertStrictEquals(Object.getPrototypeOf(result.value), Object.prototype);
      for (const [key, value] of Object.entries(result.value)) assert(SHAPE[key](value), key);
    }, 10_000);
    assertEquals(Reflect.ownKeys(Object.prototype), inherited);
    for (const kind of ["ok", "help", "invalid-config", "invalid-value", "missing-required"]) {
      assert(kinds.has(kind), kind);
    }
  });

  it("gives the same values again when a result is its configuration", () => {
    forAll([line], (words) => {
      const { kind, value: { command, ...values } = {} } = CmdLine.tryParse(tool, words);
      // Only a text can be given to `parse`, and a text in JSON would be read once more.
      if (kind !== "ok" || values.p || values.db?.list) return;
      assertEquals(CmdLine.parse(tool, command, { config: values }), { command, ...values });
    }, 2000);
  });

  it("gives help for any line that ends in a request for it, before -- or exec", () => {
    forAll([line], (words) => {
      if (words.includes("--") || words.includes("exec")) return;
      assertEquals(CmdLine.tryParse(tool, [...words, "--help"]).kind, "help");
    }, 2000);
  });
});
