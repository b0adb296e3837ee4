import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, define, outcome } from "../../_lines.ts";

describe("an option that can stand alone", () => {
  const options = define([
    { triggers: ["-c", "--color"], type: "boolean" },
    { triggers: ["-l"], type: ["none", "string"], map: { a: 1 } },
    { triggers: ["-w"], type: "string" },
  ], { positionals: [{ name: "n" }] });

  it("remembers its value across a use without one", () => {
    assertOutcomes(options, {
      "--color --color=off": { color: false },
      "--color=off --color": { color: true },
      "--color=off --color --color=on":
        'repeated-option: Second value "on" for --color: expected only one',
    });
  });

  it("leaves its --no- form to an option that has that trigger", () => {
    const both = define(
      ["--cache", "--no-cache"].map((word) => ({ triggers: [word], type: "none" })),
    );
    assertOutcomes(both, { "--no-cache": { cache: false, "no-cache": true } });
  });

  it("takes a following 0 if it is a boolean", () => {
    assertOutcomes(options, {
      "--color 0": { color: false },
      "--color 2": { color: true, n: "2" },
    });
  });

  it("takes the end of a cluster of any length", () => {
    const long = "cl".repeat(200_000);
    assertEquals(outcome(options, [`-${long}coff`]), { color: false, l: true });
    assertEquals(outcome(options, [`-${long}w${long}`]), { color: true, l: true, w: long });
  });
});
