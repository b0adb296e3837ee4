import { CmdLine } from "@plumbline/std";
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

const options = CmdLine.Options.parse([
  {
    triggers: ["-i", "--input"],
    type: "string",
    required: true,
    placeholder: "file",
    description: "File to read, as CSV with a header in its first line",
  },
  { triggers: ["--level"], map: { low: 1, high: 9 }, default: 1, env: "LEVEL" },
  { triggers: ["--log"], type: ["none", "string"], description: "Keep a\nlog\x07" },
  { triggers: ["--color"], type: "boolean", default: true },
  { triggers: ["--a-very-long-name-for-an-option"], type: "integer", default: 5n },
  { triggers: ["--名前"], type: "none", description: "Wide" },
  { triggers: ["--bare"], type: "none" },
  { triggers: ["--secret"], type: "none", hidden: true },
], {
  name: "tool",
  version: "1",
  description: "Converts tables.\n\nIt never writes in place.",
  positionals: [{ name: "extra", isArray: true, description: "More files" }],
  commands: { check: CmdLine.Options.parse([], { description: "Only look" }) },
});

describe("CmdLine.help()", () => {
  it("aligns and wraps at 80 columns", () => {
    assertEquals(
      CmdLine.help(options),
      `Usage: tool [options] [command] [extra...]

Converts tables.

It never writes in place.

Commands:
  check                     Only look

Arguments:
  [extra...]                More files

Options:
  -i, --input <file>        File to read, as CSV with a header in its first line
                            (required)
  --level <choice>          (choices: low, high; default: low; env: LEVEL)
  --log[=<string>]          Keep a
                            log\\u0007
  --[no-]color [<boolean>]  (default: true)
  --a-very-long-name-for-an-option <integer>
                            (default: 5)
  --名前                    Wide
  --bare
  -h, --help                Show help
  --version                 Show version`,
    );
  });

  it("puts descriptions beneath their terms at 40 columns", () => {
    assertStringIncludes(
      CmdLine.help(options, { width: 40 }),
      `
Options:
  -i, --input <file>
      File to read, as CSV with a header
      in its first line (required)
  --level <choice>
      (choices: low, high; default: low;
      env: LEVEL)
`,
    );
  });

  it("keeps within any width that its words fit", () => {
    for (let width = 38; width < 120; width++) {
      assert(
        CmdLine.help(options, { width }).split("\n").every((line) => line.length <= width),
        `${width}`,
      );
    }
    assertThrows(() => CmdLine.help(options, { width: 0 }), RangeError);
  });
});

describe("the help of a tool with commands", () => {
  const { parse } = CmdLine.Options;
  const copy = parse([
    { triggers: ["--timeout"], type: "duration", defaultText: "30s", group: "Network" },
    { triggers: ["--verify"], type: "none", default: true, description: "Compare afterwards" },
    { triggers: ["--limit"], type: "bytes", group: "Network", requires: ["--timeout"] },
    { triggers: ["--since"], parse: Date.parse, conflicts: ["--verify", "--debug"] },
    { triggers: ["--temp"], type: "string", complete: "directory" },
  ], {
    description: "Copy files\n\nLinks stay links.",
    aliases: ["cp"],
    positionals: [{ name: "src", isArray: true, required: true }, { name: "dest", required: true }],
    examples: [{ line: "tool cp a b", description: "One file" }, { line: "tool cp a b dir" }],
    epilogue: "Exit codes:\n  1  a file is missing",
  });
  const status = parse([{ triggers: ["--path"], type: "string", isArray: true, default: [] }]);
  const tool = parse([
    { triggers: ["-q"], type: "none", description: "Say less" },
    { triggers: ["--debug"], type: "none", hidden: true },
  ], {
    name: "tool",
    defaultCommand: "status",
    commands: { copy, status, internal: parse([], { hidden: true }) },
  });

  it("lists each visible command with its arguments, and the default one's options", () => {
    assertEquals(
      CmdLine.help(tool),
      `Usage: tool [options] [command]

Commands:
  copy, cp <src...> <dest>  Copy files
  status                    (default)

Options:
  -q                        Say less
  -h, --help                Show help

Options of status, the default command:
  --path <string>           (repeatable)`,
    );
  });

  it("shows groups, the parents' options, examples and the epilogue", () => {
    assertEquals(
      CmdLine.parse(tool, "help cp"),
      `Usage: tool copy [options] <src...> <dest>

Copy files

Links stay links.

Aliases: cp

Arguments:
  <src...>
  <dest>

Options:
  --[no-]verify         Compare afterwards (default: true)
  --since <value>       (not with --verify)
  --temp <directory>
  -h, --help            Show help

Network:
  --timeout <duration>  (default: 30s)
  --limit <bytes>       (needs --timeout)

Global options:
  -q                    Say less

Examples:
  tool cp a b
      One file
  tool cp a b dir

Exit codes:
  1  a file is missing`,
    );
  });

  it("shows no option of a hidden default command", () => {
    const unseen = parse([{ triggers: ["--secret"], type: "none" }], { hidden: true });
    const help = CmdLine.help(parse([], { defaultCommand: "unseen", commands: { unseen } }));
    assertEquals(help, "Usage: program [options] [command]\n\nOptions:\n  -h, --help  Show help");
  });

  it("indents a usage line that wraps, and never wraps an example", () => {
    const exec = parse([{ triggers: ["--tty"], type: "none", defaultText: "yes" }], {
      name: "exec",
      passThrough: true,
      positionals: [{ name: "program", required: true }],
      examples: [{ line: "exec --no-tty grep -v one two" }],
    });
    assertEquals(
      CmdLine.help(exec, { width: 24 }),
      `Usage: exec [options]
  <program>

Arguments:
  <program>
      (options end here)

Options:
  --[no-]tty
      (default: yes)
  -h, --help
      Show help

Examples:
  exec --no-tty grep -v one two`,
    );
  });
});
