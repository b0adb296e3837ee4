// Gives generated definitions and lines to the real commander and to CmdLine, ported as the manual
// says. Each difference must be one that the migration page lists.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { Command, InvalidArgumentError, Option } from "commander";
import fc from "fast-check";
import { CmdLine } from "../../npm/esm/cmdline/mod.js";

const NAMES = ["alpha", "beta", "cat", "dry-run"];

function integer(text) {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError("no integer");
  return Number(text);
}

/** Each kind of option: what follows commander's flags, its other calls, and our fields. */
const KINDS = {
  flag: ["", (option) => option, { type: "none" }],
  value: [" <v>", (option) => option, { type: "string" }],
  integer: [" <n>", (option) => option.argParser(integer), { type: "integer" }],
  choice: [" <v>", (option) => option.choices(["x", "y"]), { map: ["x", "y"] }],
  default: [" <v>", (option) => option.default("d"), { type: "string", default: "d" }],
  required: [" <v>", (option) => option.makeOptionMandatory(), { type: "string", required: true }],
  env: [" <v>", (option) => option.env("PORTED"), { type: "string", env: "PORTED" }],
  collected: [" <v>", (option) => option.argParser((v, list = []) => [...list, v]), {
    type: "string",
    isArray: true,
  }],
  counted: ["", (option) => option.argParser((_, count = 0) => count + 1), { type: "count" }],
  optional: [" [v]", (option) => option, { type: "string", takes: "optional" }],
  preset: [" [n]", (option) => option.preset("7").argParser(integer), {
    type: "integer",
    takes: "optional",
    preset: "7",
  }],
  many: [" <v...>", (option) => option, { type: "string", takes: "many" }],
  any: [" [v...]", (option) => option, { type: "string", takes: "any" }],
  negatable: [" <v>", (option) => option, { type: "string", negatable: true }],
  negatableFlag: ["", (option) => option, { type: "none" }],
  implies: ["", (option) => option.implies({ level: "i" }), {
    type: "none",
    implies: ["--level=i"],
  }],
  conflicts: ["", (option) => option.conflicts("level"), { type: "none", conflicts: ["--level"] }],
};
const ENV = { PORTED: "e" };
Object.assign(globalThis.process.env, ENV);

const tool = fc.record({
  kinds: fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 4, maxLength: 4 }),
  extra: fc.constantFrom("", "", "version", "unknown", "passThrough"),
  command: fc.constantFrom("", "", "named", "default"),
});
const flag = fc.constantFrom(...NAMES).chain((name) =>
  fc.constantFrom(...[`--${name}`, `-${name[0]}`].flatMap((word) => [word, word, word]), ...[
    `--${name}=x`,
    `--no-${name}`,
    `-${name[0]}x`,
    `-${name[0]}=x`,
    `-${name[0]}b`,
  ])
);
const other = fc.constantFrom(..."x x y y 5 5 -5 - -- --level --other -v go".split(" "));
const line = fc.array(fc.oneof(flag, other), { maxLength: 6 });

function byCommander({ kinds, extra, command }, words) {
  const silent = { writeOut() {}, writeErr() {} };
  const program = new Command().exitOverride().configureOutput(silent).enablePositionalOptions();
  if (extra === "version") program.version("1", "-v, --version");
  const leaf = command ? program.command("go", { isDefault: command === "default" }) : program;
  kinds.forEach((kind, i) => {
    const [value, configure] = KINDS[kind];
    leaf.addOption(configure(new Option(`-${NAMES[i][0]}, --${NAMES[i]}${value}`)));
    if (kind.startsWith("negatable")) leaf.option(`--no-${NAMES[i]}`);
  });
  leaf.option("--level <v>").argument("[files...]");
  leaf.allowUnknownOption(extra === "unknown").passThroughOptions(extra === "passThrough");
  let result;
  leaf.action((files, values) => result = { ...values, files });
  try {
    program.parse(words, { from: "user" });
    return result;
  } catch ({ code }) {
    return code === "commander.version" ? "version" : "error";
  }
}

function byCmdLine({ kinds, extra, command }, words) {
  const options = [
    ...kinds.map((kind, i) => ({
      triggers: [`-${NAMES[i][0]}`, `--${NAMES[i]}`],
      ...KINDS[kind][2],
    })),
    { triggers: ["--level"], type: "string" },
  ];
  const leaf = {
    positionals: [{ name: "files", isArray: true, default: [] }],
    passThrough: extra === "passThrough",
    unknownTarget: extra === "unknown" ? "unknown" : undefined,
  };
  const root = { camelCase: true, allowRepeats: true };
  if (extra === "version") Object.assign(root, { version: "1", versionTriggers: ["-v"] });
  const { parse } = CmdLine.Options;
  const program = command === "" ? parse(options, { ...root, ...leaf }) : parse([], {
    ...root,
    commands: { go: parse(options, leaf) },
    defaultCommand: command === "default" ? "go" : undefined,
  });
  const result = CmdLine.tryParse(program, words, { env: ENV });
  if (result.kind !== "ok") return result.kind;
  // commander puts unknown options among the arguments.
  const { command: _, unknown = [], ...values } = result.value;
  return unknown.length > 0 ? { ...values, unknown } : values;
}

const isOk = (result) => typeof result === "object";
const has = (words, pattern) => words.some((word) => pattern.test(word));

/** The first cell of each row of the page's table, and the lines that it explains. */
const DIFFERENCES = {
  "`--name --force`": ({ words, theirs, ours }) =>
    isOk(theirs) && ours === "error" && /(^| )-\S+ -[^\d ]/.test(words.join(" ")),
  "`-n=4`": ({ words }) => has(words, /^-\w=/),
  "`--force=yes`": ({ extra, words, ours }) =>
    extra === "unknown" && has(words, /^--.*=/) && ours === "error",
  "`--no-force`": ({ words, ours }) => has(words, /^--no-/) && Object.values(ours).includes(false),
  "`--tags` alone": ({ theirs, ours }) =>
    isOk(ours) && Object.keys(ours).some((key) => theirs[key] === true && ours[key].length === 0),
  "`--unknown`": ({ ours }) => ours.unknown !== undefined,
  "`-- build`": ({ words }) => words[0] === "--" && words.includes("go"),
  "`--force build`": ({ command, words }) => command === "default" && words.lastIndexOf("go") > 0,
  "`--typo --version`": ({ theirs, ours }) => [theirs, ours].toSorted().join() === "error,version",
};

function compare(definition, words) {
  const [theirs, ours] = [byCommander(definition, words), byCmdLine(definition, words)];
  return { ...definition, words, theirs, ours, isSame: isDeepStrictEqual(theirs, ours) };
}

/** The same difference without the words that have no part in it. */
function shortest(definition, words) {
  const shorter = words.map((_, i) => words.toSpliced(i, 1))
    .find((fewer) => !compare(definition, fewer).isSame);
  return shorter ? shortest(definition, shorter) : compare(definition, words);
}

const comparisons = fc.sample(fc.tuple(tool, line), { seed: 1, numRuns: 20_000 })
  .map(([definition, words]) => compare(definition, words));

it("each difference from commander is a row on the migration page", (test) => {
  const page = readFileSync(new URL("../../docs/migrating-cmdline.md", import.meta.url), "utf8");
  const differing = comparisons.filter(({ isSame }) => !isSame);
  const seen = new Set();
  for (const comparison of differing) {
    const difference = shortest(comparison, comparison.words);
    const row = Object.keys(DIFFERENCES).find((each) => DIFFERENCES[each](difference));
    assert.ok(row, JSON.stringify(difference));
    seen.add(row);
  }
  assert.deepEqual([...seen].sort(), Object.keys(DIFFERENCES).sort());
  for (const row of seen) assert.ok(page.includes(`\n| ${row} `), row);
  test.diagnostic(`${differing.length} of ${comparisons.length} lines differ`);
});

it("no word that commander takes as a value becomes a positional", () => {
  const accepted = comparisons.filter(({ theirs, ours }) => isOk(theirs) && isOk(ours));
  assert.ok(accepted.length > 5000);
  for (const comparison of accepted) {
    const { theirs, ours } = comparison;
    const count = (files, word) => files.filter((file) => file === word).length;
    const gained = ours.files.filter((word) => count(ours.files, word) > count(theirs.files, word));
    // commander finds a command's name even after `--`.
    if (comparison.words[0] === "--" && gained[0] === "go") gained.shift();
    assert.deepEqual(gained, [], JSON.stringify(comparison));
  }
});
