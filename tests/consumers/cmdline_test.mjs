// CmdLine in real processes, beside commander, and in the compiler's messages.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { attempt, pack, projectWith, ROOT, run, RUNTIMES, TOOLS } from "./_project.mjs";

const project = projectWith(pack());
const read = (file) => readFileSync(join(project, file), "utf8");
const write = (file, text) => writeFileSync(join(project, file), text);
const tsc = (compiler, ...args) => [
  ...RUNTIMES.node,
  join(compiler, "bin/tsc"),
  ..."--strict --skipLibCheck --target es2022 --module node16".split(" "),
  ...args,
];
const COMPILERS = [join(ROOT, "node_modules/typescript"), join(TOOLS, "typescript-5")];

describe("one git-like tool, written with commander and with CmdLine", () => {
  run(tsc(COMPILERS[0], "git_ours.ts", "git_commander.ts"), project);
  const runBoth = (line, env) =>
    ["git_ours.js", "git_commander.js"].map((file) =>
      attempt([...RUNTIMES.node, file, ...line.split(" ").filter(Boolean)], project, env)
    );

  it("gives the same values", () => {
    const lines = [
      [""],
      ["-vv -s"],
      ["st --long"],
      ["clone u"],
      ["-v clone --depth=1 u d --timeout 2m --no-tags"],
      ["clone -- -u"],
      ["push -no a --push-option=b up"],
      ["push", { SIGNED: "yes" }],
      ["push --signed no", { SIGNED: "yes" }],
      ["-v run grep -v x --help"],
      ["remote add up"],
    ];
    for (const [line, env] of lines) {
      const [ours, theirs] = runBoth(line, env).map(({ stdout }) => JSON.parse(stdout));
      assert.deepEqual(ours, theirs, line);
    }
  });

  it("refuses the same lines", () => {
    const lines = [
      "st -s --long",
      "clone",
      "clone u --depth x",
      "clone u --timeout 30",
      "pusj",
      "remote",
      "push --signed maybe",
    ];
    for (const line of lines) {
      const endings = runBoth(line).map(({ status, stdout }) => [status, stdout]);
      assert.deepEqual(endings, [[2, ""], [1, ""]], line);
    }
  });

  it("needs no cast and no more lines with CmdLine", () => {
    const [ours, theirs] = ["git_ours.ts", "git_commander.ts"].map(read);
    assert.doesNotMatch(ours.replace(/^\/\/.*/, ""), /\bas\b|\bany\b|@ts-/);
    assert.ok(ours.split("\n").length <= theirs.split("\n").length);
  });
});

describe("CmdLine.run()", () => {
  const CODE = `import("@plumbline/std/cmdline").then(({ CmdLine }) => {
    const options = [{ triggers: ["--dry-run"], type: "none" }];
    const positionals = [{ name: "files", isArray: true }];
    console.log(JSON.stringify(CmdLine.run(CmdLine.Options.parse(options, { positionals }))));
  })`;
  write("script.mjs", CODE);
  const { node, bun, deno: [deno] } = RUNTIMES;
  const STARTS = {
    "node -e": [...node, "-e", CODE, "--"],
    "node --eval=": [...node, `--eval=${CODE}`, "--"],
    "bun -e": [...bun, "-e", CODE, "--"],
    "bun --eval": [...bun, "--eval", CODE, "--"],
    "deno eval": [deno, "eval", CODE, "--"],
    ...Object.fromEntries(
      Object.entries(RUNTIMES).map((
        [name, start],
      ) => [`${name} with a file`, [...start, "script.mjs"]]),
    ),
  };

  for (const [name, start] of Object.entries(STARTS)) {
    it(`gets all arguments under ${name}`, () => {
      for (const args of [["--dry-run", "a.txt"], ["a.txt", "--dry-run"]]) {
        assert.deepEqual(JSON.parse(run([...start, ...args], project)), {
          "dry-run": true,
          files: ["a.txt"],
        });
      }
    });
  }

  write(
    "long_error.mjs",
    `import { CmdLine } from "@plumbline/std/cmdline";
    const validate = () => "x".repeat(300_000);
    CmdLine.run(CmdLine.Options.parse([{ triggers: ["-n"], type: "none", validate }], { name: "t" }));`,
  );
  for (const [name, start] of Object.entries(RUNTIMES)) {
    it(`prints an error of 300 kB whole into a slow pipe under ${name}`, () => {
      const pipeline = '"$@" long_error.mjs -n 2>&1 | (sleep 1; cat)';
      const printed = run(["sh", "-c", pipeline, "sh", ...start], project);
      const expected = `Invalid value "true" for -n: ${"x".repeat(300_000)}\nTry "t --help".\n`;
      assert.ok(printed === expected, `${printed.length} of ${expected.length} characters`);
    });
  }
});

// In the type tests, a misuse follows the comment `@ts-expect-error: names <field>`.
it("the compiler's message about a misused field names it", () => {
  cpSync(join(ROOT, "tests/types/_expect.ts"), join(project, "_expect.ts"));
  const source = readFileSync(join(ROOT, "tests/types/cmdline_fields.ts"), "utf8");
  write("misuse.ts", source.replaceAll("@ts-expect-error: names", ""));
  const misuses = source.split("\n").flatMap((line, i) => {
    const field = /@ts-expect-error: names (\w+)/.exec(line)?.[1];
    return field ? [{ field, place: `(${i + 2},` }] : [];
  });
  assert.ok(misuses.length > 20);

  for (const compiler of COMPILERS) {
    const command = tsc(compiler, "--noEmit", "--allowImportingTsExtensions", "misuse.ts");
    const messages = attempt(command, project).stdout.split(/^misuse\.ts/m).slice(1);
    assert.equal(messages.length, misuses.length, messages.join(""));
    for (const { field, place } of misuses) {
      assert.match(messages.find((text) => text.startsWith(place)), RegExp(`\\b${field}\\b`));
    }
  }
});
