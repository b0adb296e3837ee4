import { CmdLine } from "@plumbline/std";
import { assert, assertMatch, assertStrictEquals } from "@std/assert";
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
