import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, define } from "../../_lines.ts";

const options = define([
  { triggers: ["--ci"], type: "none", env: "CI", implies: ["--no-color", "--level=1"] },
  { triggers: ["--debug"], type: "none", implies: ["--level", "9"] },
  { triggers: ["--nightly"], type: "none", implies: ["--ci"] },
  { triggers: ["--color"], type: "none", default: true },
  { triggers: ["--level"], type: "integer", env: "LEVEL", default: 3 },
]);

describe("implies", () => {
  it("gives values to the options that would have only a default", () => {
    assertOutcomes(options, {
      "": { color: true, level: 3 },
      "--ci": { ci: true, color: false, level: 1 },
      "--level 2 --ci --color": { ci: true, color: true, level: 2 },
      "--no-ci": { ci: false, color: true, level: 3 },
    });
  });

  it("follows a chain, and gives the last word to the later option", () => {
    assertOutcomes(options, {
      "--nightly": { nightly: true, ci: true, color: false, level: 1 },
      "--ci --debug": { ci: true, debug: true, color: false, level: 9 },
      "--debug --ci": { ci: true, debug: true, color: false, level: 1 },
    });
  });

  it("is set off by a variable, and yields to variables and the configuration", () => {
    assertOutcomes(options, { "": { ci: true, color: true, level: 5 } }, {
      env: { CI: "1", LEVEL: "5" },
      config: { color: true },
    });
  });

  it("satisfies required, and is named in a conflict", () => {
    const related = define([
      { triggers: ["--fast"], type: "none", implies: ["--jobs=8"] },
      { triggers: ["--jobs"], type: "integer", required: true },
      { triggers: ["--serial"], type: "none", conflicts: ["--jobs"] },
    ]);
    assertOutcomes(related, {
      "--fast": { fast: true, jobs: 8 },
      "--fast --serial":
        "conflicting-options: Cannot use --serial (from the command line) with --jobs (implied by --fast)",
    });
  });
});
