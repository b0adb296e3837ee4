import { CmdLine } from "@plumbline/std";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const options = CmdLine.Options.parse([
  { triggers: ["--offset"], type: "integer" },
  { triggers: ["-j", "--jobs"], type: "integer" },
  { triggers: ["--ratio"], type: "float" },
  { triggers: ["-q"], type: "none" },
  { triggers: ["-w"], type: "string" },
  { triggers: ["-c", "--color"], type: "boolean" },
  ...["branch", "prefix", "filter", "label"].map((name) => ({
    triggers: ["--" + name],
    type: "string",
  })),
  { triggers: ["--tag"], type: "string", isArray: true },
  { triggers: ["--ids"], type: "integer", isArray: true, separator: "," },
  { triggers: ["-f", "--force", "force"], type: "none" },
  { triggers: ["-v", "--verbose"], type: "count" },
  { triggers: ["--mode"], type: "string", map: { fast: 1, careful: { level: 2 } } },
  { triggers: ["--any"], type: ["string", "json", "boolean", "float", "integer"], isArray: true },
  { triggers: ["-l", "--log"], type: ["none", "string"] },
  { triggers: ["--data"], type: "json" },
  { triggers: ["--port"], type: "integer", target: "db.port", allowRepeats: true },
  { triggers: ["--secret"], type: "none", hidden: true },
], { version: "1.2.3", positionals: [{ name: "file" }] });

const READINGS = {
  "": {},
  "--offset -12 --ratio -.5e1": { offset: -12, ratio: -5 },
  "-qw80": { q: true, w: "80" },
  "-qfw -": { q: true, force: true, w: "-" },
  "-j4 -w=a=b": { jobs: 4, w: "a=b" },
  "-j=+4 -wk=v": { jobs: 4, w: "k=v" },
  "--color=off": { color: false },
  "--color No": { color: false },
  "--color photo.png": { color: true, file: "photo.png" },
  "-cq": { color: true, q: true },
  "-coff": { color: false },
  "--no-color --force --no-force": { color: false, force: false },
  "-f force --force --color --color": { force: true, color: true },
  "--branch 0042": { branch: "0042" },
  "--tag red photo.png --tag=": { tag: ["red", ""], file: "photo.png" },
  "--prefix= notes": { prefix: "", file: "notes" },
  "--filter=a=b,c --label force": { filter: "a=b,c", label: "force" },
  "--label=--force": { label: "--force" },
  "--ids 1,2 --ids 3": { ids: [1, 2, 3] },
  "-vvv --verbose": { verbose: 4 },
  "--mode careful": { mode: { level: 2 } },
  "--any 1 --any 1.5 --any on --any [1] --any x --any": { any: [1, 1.5, true, [1], "x", true] },
  "--log notes": { log: true, file: "notes" },
  "-lout": { log: "out" },
  "--data null": { data: null },
  "--port 1 --port 2": { db: { port: 2 } },
  "-q -- --force": { q: true, file: "--force" },
  "-7": { file: "-7" },
  "'a b'#$x": { file: "a b#$x" },
};

const ERRORS = {
  "--color=maybe": ["invalid-value", '"maybe" for --color: expected true or false'],
  "--jobs many": ["invalid-value", 'Invalid value "many" for --jobs: expected an integer'],
  "--jobs 1e3": ["invalid-value", "an integer"],
  "--jobs 2.5": ["invalid-value", '"2.5" for --jobs: expected an integer'],
  "--jobs 2.0": ["invalid-value", "an integer"],
  "--jobs 0x10": ["invalid-value", "an integer"],
  "--jobs=": ["invalid-value", "an integer"],
  "--jobs 9007199254740992": ["invalid-value", "safe range"],
  "--ratio 1,5": ["invalid-value", "Did you mean 1.5?"],
  "--ratio -1,000": ["invalid-value", "-1.000 or -1000?"],
  "--ratio 1e999": ["invalid-value", "a number"],
  "--data {": ["invalid-value", "JSON"],
  "--ids 1,,2": ["invalid-value", '""'],
  "--force=yes": ["invalid-value", "no value"],
  "--no-color=yes": ["invalid-value", "no value"],
  "--mode fsat": ["invalid-value", "one of fast, careful. Did you mean fast?"],
  "--mode __proto__": ["invalid-value", "one of"],
  "--label --force": ["missing-value", "--label=--force"],
  "-qw": ["missing-value", "for -w"],
  "-j 1 --jobs 2": ["repeated-option", "--jobs"],
  "--verbos": ["unknown-option", "Did you mean --verbose?"],
  "--Verbose": ["unknown-option", "Did you mean --verbose?"],
  "—verbose": ["unknown-option", "Did you mean --verbose?"],
  "-verbose": ["unknown-option", "Did you mean --verbose?"],
  "--lable=x": ["unknown-option", "Did you mean --label?"],
  "--no-jobs": ["unknown-option", '"--no-jobs"'],
  "-qz": ["unknown-option", '"-z" in "-qz"'],
  "--constructor": ["unknown-option", '"--constructor"'],
  "--\x1b[2J": ["unknown-option", "\\u001b[2J"],
  "a toString": ["unexpected-argument", '"toString"'],
  "--label 'open": ["unclosed-quote", '"open"'],
};

describe("CmdLine.parse()", () => {
  for (const [line, expected] of Object.entries(READINGS)) {
    it(`reads ${JSON.stringify(line)}`, () => assertEquals(CmdLine.parse(options, line), expected));
  }

  for (const [line, [code, text]] of Object.entries(ERRORS)) {
    it(`refuses ${JSON.stringify(line)}`, () => {
      const result = CmdLine.tryParse(options, line);
      assertEquals(result, { kind: "error", code, message: CmdLine.parse(options, line) });
      assertStringIncludes(result.message, text);
    });
  }

  it("puts given values and defaults at their targets, and no key for an absent option", () => {
    const tool = CmdLine.Options.parse([
      { triggers: ["-i", "--input"], type: "string", required: true },
      { triggers: ["-o", "--output"], type: "string", target: "outputPath", default: "./out.txt" },
      { triggers: ["--level"], type: "integer", default: 3 },
      { triggers: ["-v", "--verbose"], type: "none" },
      { triggers: ["--ignore"], type: "string", isArray: true },
    ]);
    assertEquals(CmdLine.parse(tool, ["-i", "a.csv", "--ignore", "*.tmp"]), {
      input: "a.csv",
      outputPath: "./out.txt",
      level: 3,
      ignore: ["*.tmp"],
    });
  });

  it("suggests nothing hidden or far off", () => {
    assertEquals(
      ["--secre", "--zebra", "-z"].map((word) => CmdLine.parse(options, [word])),
      ["--secre", "--zebra", "-z"].map((word) => `Unknown option "${word}"`),
    );
  });

  it("gives help and the version before it misses a required option, unless their words are taken", () => {
    const strict = CmdLine.Options.parse([{
      triggers: ["-h", "--host"],
      type: "string",
      required: true,
    }], { version: "2" });
    assertEquals(CmdLine.tryParse(strict, "--help"), { kind: "help", text: CmdLine.help(strict) });
    assertEquals(CmdLine.tryParse(strict, "--version"), { kind: "version", text: "2" });
    assertEquals([CmdLine.parse(strict, "-h x"), CmdLine.parse(strict, "")], [
      { host: "x" },
      "Missing required option --host",
    ]);
    const bare = CmdLine.Options.parse([{ triggers: ["-h", "--help"], type: "none" }]);
    assertEquals([CmdLine.parse(bare, "-h"), CmdLine.tryParse(bare, "--version").code], [{
      help: true,
    }, "unknown-option"]);
  });

  it("falls back on the environment, then on a fresh copy of the default", () => {
    const layered = CmdLine.Options.parse([
      { triggers: ["--port"], type: "integer", env: "PORT", default: 80 },
      {
        triggers: ["--tags"],
        type: "string",
        isArray: true,
        separator: ",",
        env: "TAGS",
        default: [],
      },
      { triggers: ["--ci"], type: "none", env: "CI" },
      { triggers: ["-v"], type: "count", env: "V" },
      { triggers: ["--key"], type: "string", env: "KEY", required: true },
    ]);
    const env = { PORT: "1", TAGS: "a,b", CI: "no", V: "2", KEY: "" };
    assertEquals(CmdLine.parse(layered, "--port 2", { env }), {
      port: 2,
      tags: ["a", "b"],
      ci: false,
      v: 2,
      key: "",
    });
    CmdLine.parse(layered, "--key k").tags.push("spoilt");
    assertEquals(CmdLine.parse(layered, "--key k", { env: { PORT: "" } }), {
      port: 80,
      tags: [],
      key: "k",
    });
    assertStringIncludes(CmdLine.parse(layered, "", { env: { PORT: "x" } }), "--port (from PORT)");
    assertStringIncludes(CmdLine.parse(layered, ""), "--key (or set KEY)");
  });

  it("validates each value with a function or a schema", () => {
    const read = (validate, line, type = "integer") =>
      CmdLine.parse(
        CmdLine.Options.parse([{ triggers: ["-n"], type, isArray: type === "integer", validate }]),
        line,
      );
    const schema = (validate) => ({ "~standard": { validate } });
    const small = (n) => n > 2 ? "too big" : undefined;
    assertEquals([read(small, "-n1 -n2"), read(small, "-n1 -n3")], [
      { n: [1, 2] },
      'Invalid value "3" for -n: too big',
    ]);
    assertEquals([read(small, "-nn", "count"), read(small, "-nnn", "count")], [
      { n: 2 },
      'Invalid value "3" for -n: too big',
    ]);
    assertEquals(read(schema((n) => ({ value: n * 2 })), "-n4"), { n: [8] });
    assertStringIncludes(
      read(schema(() => ({ issues: [{ message: "no\x07" }] })), "-n4"),
      "no\\u0007",
    );
    assertStringIncludes(read((n) => n.toFixed(n), "-n999"), "toFixed");
    assertStringIncludes(read(() => false, "-n", "none"), "refused");
    assertStringIncludes(read(schema(() => Promise.resolve({})), "-n1"), "asynchronous");
  });

  it("reads nested commands, with the parents' options", () => {
    const add = CmdLine.Options.parse([{ triggers: ["-t"], type: "string" }], {
      positionals: [{ name: "url", required: true }],
    });
    const remote = CmdLine.Options.parse([{ triggers: ["-n"], type: "integer", default: 1 }], {
      commands: { add },
    });
    const git = CmdLine.Options.parse([{ triggers: ["-v"], type: "count" }], {
      name: "git",
      version: "3",
      commands: { remote, clone: add },
    });
    assertEquals(CmdLine.parse(git, "-v remote -v add add -v -t x"), {
      command: "remote add",
      v: 3,
      n: 1,
      t: "x",
      url: "add",
    });
    assertEquals(CmdLine.parse(git, "clone u"), { command: "clone", url: "u" });
    const codes = ["", "remote", "remtoe", "toString", "-t x clone u", "clone"].map((line) =>
      CmdLine.tryParse(git, line).code
    );
    assertEquals(codes, [
      "missing-command",
      "missing-command",
      "unknown-command",
      "unknown-command",
      "unknown-option",
      "missing-required",
    ]);
    assertStringIncludes(CmdLine.parse(git, "remtoe"), "Did you mean remote?");
    assertStringIncludes(
      CmdLine.parse(git, "remote add -h"),
      "Usage: git remote add [options] <url>",
    );
    assertEquals(CmdLine.parse(git, "remote --version"), "3");

    const either = CmdLine.Options.parse([], {
      positionals: [{ name: "url", required: true }],
      commands: { add },
    });
    assertEquals(["u", "add u", "-- add"].map((line) => CmdLine.parse(either, line)), [
      { url: "u" },
      { command: "add", url: "u" },
      { url: "add" },
    ]);
  });

  it("reads a million arguments, and a million letters", () => {
    const many = CmdLine.Options.parse([{ triggers: ["-t"], type: "string", isArray: true }], {
      positionals: [{ name: "files", isArray: true }],
    });
    for (const line of ["-t a b ".repeat(333_334), "-t a b ".repeat(333_334).trim().split(" ")]) {
      const { t, files } = CmdLine.parse(many, line);
      assertEquals([t.length, files.length], [333_334, 333_334]);
    }
    assertEquals(CmdLine.parse(options, ["-" + "v".repeat(1e6)]), { verbose: 1e6 });
    assertEquals(CmdLine.parse(options, ["-" + "c".repeat(1e6)]), { color: true });
    assert(CmdLine.parse(options, ["--" + "x".repeat(1e6)]).length < 120);
  });

  it("throws for a programmer's mistake", () => {
    assertThrows(() => CmdLine.parse([], []), TypeError, "Options.parse");
    assertThrows(() => CmdLine.parse(options), TypeError);
    assertThrows(() => CmdLine.parse(options, ["--jobs", 4]), TypeError);
  });
});

describe("CmdLine.Options.parse()", () => {
  const flag = (fields) => ({ triggers: ["-a"], type: "none", ...fields });
  const child = CmdLine.Options.parse([flag()]);

  it("throws on a faulty definition", () => {
    const pair = (
      first,
      second,
    ) => [[flag({ target: first }), flag({ triggers: ["-b"], target: second })]];
    const faults = [
      ["only once", [flag(), flag({ target: "b" })]],
      ["words", [flag({ triggers: [] })]],
      ["words", [flag({ triggers: ["-a, --all"] })]],
      ["a type", [flag({ type: undefined })]],
      ['"number"', [flag({ type: "number" })]],
      ["count", [flag({ type: ["count", "string"] })]],
      ["map", [flag({ map: { a: 1 } })]],
      ["isArray", [flag({ separator: "," })]],
      ["validator", [flag({ validate: /a/ })]],
      ["__proto__", [flag({ target: "x.__proto__.y" })]],
      ["position", [flag({ target: "x..y" })]],
      ["index", [flag({ target: "x[-1]" })]],
      ...[["x", "x"], ["x", "x.y"], ["x.y", "x"], ["x[0]", "x.y"]].map((
        targets,
      ) => ["apart", ...pair(...targets)]),
      ["command", [flag({ triggers: ["--command"] })], { commands: { child } }],
      ["command name", [], { commands: { "-x": child } }],
      ["Options.parse", [], { commands: { raw: [flag()] } }],
      ["before it", [], { positionals: [{ name: "a", isArray: true }, { name: "b" }] }],
      ["before it", [], { positionals: [{ name: "a" }, { name: "b", required: true }] }],
      ["with a value", [], { positionals: [{ name: "a", type: "none" }] }],
    ];
    for (const [text, ...args] of faults) {
      assertThrows(() => CmdLine.Options.parse(...args), Error, text);
    }
  });

  it("leaves its input unchanged", () => {
    const input = [[flag({ type: ["string", "integer"], triggers: ["--all", "-a"] })], {
      positionals: [{ name: "x" }],
    }];
    const before = structuredClone(input);
    CmdLine.help(CmdLine.Options.parse(...input));
    assertEquals(input, before);
  });
});
