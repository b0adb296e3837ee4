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
