import { CmdLine } from "@plumbline/std";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { define, outcome } from "./_lines.ts";

const settings = define([
  { env: "PORT", target: "port", type: "integer", default: 8080 },
  { env: "TIMEOUT", target: "timeout", type: "duration", defaultText: "30s" },
  { env: "MODE", target: "mode", map: ["live", "test"], required: true },
  { env: "DATABASE_URL", target: "db.url", parse: (t) => new URL(t), required: true, secret: true },
]);
const env = { MODE: "live", DATABASE_URL: "postgres://db/shop" };

describe("a setting without triggers", () => {
  it("comes from its variable, the configuration or its default", () => {
    assertEquals(outcome(settings, [], { env, config: { port: 81, mode: "test" } }), {
      port: 81,
      timeout: 30_000,
      mode: "live",
      db: { url: new URL(env.DATABASE_URL) },
    });
  });

  it("has no flag", () => {
    assertEquals(outcome(settings, "--port 1", { env }), 'unknown-option: Unknown option "--port"');
  });

  it("is named by its variable or its key", () => {
    assertEquals(
      outcome(settings, [], { env: { ...env, PORT: "80a" } }),
      'invalid-value: Invalid value "80a" for PORT: expected an integer',
    );
    assertEquals(
      outcome(settings, [], { env, config: { port: "80a" } }),
      'invalid-value: Invalid value "80a" for the configuration key "port": expected an integer',
    );
  });

  it("is listed in help under Environment", () => {
    const [, section] = CmdLine.help(settings).split("Environment:");
    for (const name of ["PORT", "TIMEOUT", "MODE", "DATABASE_URL"]) {
      assertStringIncludes(section, name);
    }
  });
});

describe("allErrors", () => {
  const faulty = { PORT: "80a", TIMEOUT: "30", DATABASE_URL: "" };

  it("gives a line for every bad or missing value, and the first one's code", () => {
    const { code, message } = CmdLine.tryParse(settings, [], { env: faulty, allErrors: true });
    const lines = message.split("\n");
    assertEquals([code, lines.map((line) => line.match(/[A-Z_]{4,}/)[0])], [
      "invalid-value",
      ["PORT", "TIMEOUT", "MODE", "DATABASE_URL"],
    ]);
    assertEquals(CmdLine.parse(settings, [], { env: faulty }), lines[0]);
  });

  it("covers the line and the configuration, and calls no bad value missing", () => {
    const options = define([
      { triggers: ["-a"], type: "integer", required: true },
      { triggers: ["-b"], type: "integer", requires: ["-a"] },
      { triggers: ["-c"], type: "integer" },
    ]);
    const config = { c: "y", dd: 1 };
    assertEquals(CmdLine.parse(options, "-a x -b 1", { config, allErrors: true }).split("\n"), [
      'Invalid value "x" for -a: expected an integer',
      'Unknown configuration key "dd"',
      'Invalid value "y" for -c (from the configuration key "c"): expected an integer',
    ]);
  });
});
