import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { runProgram } from "../support/process.ts";
import { forAll, textOf } from "../support/property.ts";

const options = CmdLine.Options.parse([], {
  positionals: [{ name: "words", isArray: true, default: [] }],
});

// Nothing here is special to `sh` but quotes, backslashes and blanks, so the lines are safe to run.
const PLAIN = [..."ab é'\"\\\t=", "\\\\", "\\\n", "''", '"a\nb"'];
const piece = fc.oneof(
  fc.constantFrom(..."ab é\t=", "\\\\", "\\\n", "\\ ", "\\'", '\\"', "\\$", "\\a"),
  textOf([...'a \n"\\$#*'], 4).map((text) => `'${text}'`),
  textOf([..."a \n'#*", "\\\\", '\\"', "\\$", "\\`", "\\\n", "\\a"], 4).map((text) => `"${text}"`),
);
const line = fc.oneof(
  fc.array(piece).map((pieces) => pieces.join("")),
  textOf(PLAIN.filter((text) => !text.includes("\n"))),
);

describe("splitting a string", () => {
  it("agrees with a real sh", () => {
    forAll([line], (line) => {
      const { code, stdout } = runProgram("sh", ["-c", `printf '%s\\0' -- ${line}`]);
      const result = CmdLine.tryParse(options, "-- " + line);
      if (code === 0) {
        assertEquals(result, { kind: "ok", value: { words: stdout.split("\0").slice(1, -1) } });
      } else assertEquals(result.code, "unclosed-quote");
    }, 600);
  });
});
