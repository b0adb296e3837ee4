import { describe, it } from "@std/testing/bdd";
import { assertOutcomes, define } from "../../_lines.ts";

const LINE = "(from the command line)";

describe("conflicts", () => {
  const options = define([
    { triggers: ["-j", "--json"], type: "none", env: "JSON", conflicts: ["-w", "-v", "-t"] },
    { triggers: ["-w", "--width"], type: "integer", default: 80 },
    { triggers: ["-v"], type: "count" },
    { triggers: ["-t"], type: "string", isArray: true },
  ]);
  const conflict = (first, second) =>
    `conflicting-options: Cannot use --json ${first} with --width ${second}`;

  it("refuse both options in either order, and do not count a default or false", () => {
    assertOutcomes(options, {
      "-j -w 80": conflict(LINE, LINE),
      "-w0 -j": conflict(LINE, LINE),
      "-j": { json: true, width: 80 },
      "--no-json -w 1": { json: false, width: 1 },
    });
  });

  it("say where each option came from", () => {
    assertOutcomes(options, {
      "": conflict("(from JSON)", '(from the configuration key "width")'),
      "--no-json": { json: false, width: 1 },
    }, { env: { JSON: "1" }, config: { width: 1 } });
  });

  it("do not count a count of 0 or an empty list", () => {
    assertOutcomes(options, { "-j": { json: true, width: 80, v: 0, t: [] } }, {
      config: { v: 0, t: [] },
    });
  });

  it("may name a parent's option", () => {
    const list = define([{ triggers: ["--long"], type: "none", conflicts: ["-q"] }]);
    assertOutcomes(define([{ triggers: ["-q"], type: "none" }], { commands: { list } }), {
      "-q list --long": `conflicting-options: Cannot use --long ${LINE} with -q ${LINE}`,
      "-q list": { command: "list", q: true },
    });
  });
});

describe("requires", () => {
  const options = define([
    { triggers: ["--cert"], type: "string", default: "c", requires: ["--key", "--tls"] },
    { triggers: ["--key"], type: "string", default: "k", env: "KEY" },
    { triggers: ["--tls"], type: "none" },
  ]);
  const without = (other) => `missing-required: Cannot use --cert ${LINE} without ${other}`;

  it("asks for each other option, and does not count a default or false", () => {
    assertOutcomes(options, {
      "": { cert: "c", key: "k" },
      "--key a": { cert: "c", key: "a" },
      "--cert a --tls": without("--key (or set KEY)"),
      "--cert a --key b": without("--tls"),
      "--cert a --key b --no-tls": without(`--tls ${LINE}, which is turned off`),
    });
  });

  it("is satisfied by a variable and by the configuration", () => {
    assertOutcomes(options, { "--cert a": { cert: "a", key: "b", tls: true } }, {
      env: { KEY: "b" },
      config: { tls: true },
    });
  });
});
