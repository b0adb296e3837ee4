// The line, a variable and the configuration are three ways to give one text.
import { CmdLine } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, textOf } from "../../../support/property.ts";
import { assertOutcomes, command, define, outcome } from "../../_lines.ts";

const option = (fields) => define([{ triggers: ["--x"], env: "X", ...fields }]);
const fromLine = (fields, text) => outcome(option(fields), [`--x=${text}`]);
const fromVariable = (fields, X) => outcome(option(fields), [], { env: { X } });
const fromConfig = (fields, x) => outcome(option(fields), [], { config: { x } });

const LIST = { type: "string", isArray: true, separator: "," };

describe("the same text", () => {
  const reader = fc.constantFrom(
    ...["integer", "float", "duration", "bytes", "boolean", "json", "string"].map((type) => ({
      type,
    })),
    { type: ["integer", "string"] },
    { map: { 4: 32, on: 1 } },
    { map: ["4", "s"] },
    { type: "boolean", map: { s: "slow" } },
    { parse: (text) => text.length },
  );
  const arity = fc.constantFrom(
    {},
    { isArray: true },
    { isArray: true, separator: "," },
    { takes: "optional" },
    { takes: "many", separator: "," },
    { negatable: true },
  );
  const text = textOf(["4", "0", ".5", "-", "s", "kB", "on", "true", '"', ",", " ", "\r"], 4)
    .filter((each) => /[^\s,]/.test(each));

  it("gives the same value from the line, a variable and the configuration", () => {
    let accepted = 0;
    forAll([reader, arity, text], (kind, shape, typed) => {
      const [first, ...others] = [fromLine, fromVariable, fromConfig]
        .map((read) => read({ ...kind, ...shape }, typed))
        .map((result) => typeof result === "string" ? result.split(":")[0] : result);
      assertEquals(others, [first, first]);
      if (typeof first === "object") accepted++;
    }, 5000);
    assertEquals(accepted > 1000, true);
  });
});

describe("a list with a separator", () => {
  it("is unset for an empty variable, and empty for an empty value", () => {
    assertEquals([fromVariable(LIST, ""), fromLine(LIST, "")], [{}, { x: [] }]);
    assertEquals(
      fromVariable({ ...LIST, required: true }, ""),
      "missing-required: Missing required option --x (or set X)",
    );
  });

  it("loses the spaces around its items, and an empty item at its end", () => {
    assertEquals(fromVariable(LIST, "red, green,"), { x: ["red", "green"] });
    assertEquals(fromLine(LIST, "a,,b"), { x: ["a", "", "b"] });
  });

  it("keeps the items of a configured array whole", () => {
    assertEquals(fromConfig(LIST, ["*.{js,ts}"]), { x: ["*.{js,ts}"] });
  });
});

describe("one value", () => {
  it("may have white space around it, unless it is a string", () => {
    for (const text of ["80\r", "80 ", " 80\n"]) {
      assertEquals(fromVariable({ type: "integer" }, text), { x: 80 });
      assertEquals(fromVariable({ type: "string" }, text), { x: text });
    }
  });

  it("goes through a map when it is configured as a number", () => {
    assertEquals(fromConfig({ map: { 4: 32, 8: 64 } }, 8), { x: 64 });
  });

  it("is one of the words of a map that is a list", () => {
    assertEquals(fromLine({ map: ["a", "b"] }, "b"), { x: "b" });
    assertEquals(
      fromLine({ map: ["a", "b"] }, "0"),
      'invalid-value: Invalid value "0" for --x: expected one of a, b',
    );
  });

  it("is absent when it is configured as null, unless it is JSON", () => {
    assertEquals(fromConfig({ type: "string", default: "dist" }, null), { x: "dist" });
    assertEquals(fromConfig({ type: "json" }, null), { x: null });
    assertEquals(outcome(option({ type: "string" }), [], { config: () => null }), {});
  });

  it("may be a boolean beside the words of a map", () => {
    const minify = { triggers: ["--minify"], type: "boolean", map: { terser: "terser" } };
    assertOutcomes(define([minify], { positionals: [{ name: "root" }] }), {
      "--minify false": { minify: false },
      "--minify terser": { minify: "terser" },
      "--minify src": { minify: true, root: "src" },
    });
    assertEquals(fromLine({ type: "integer", map: { a: 1 } }, "2").startsWith("invalid"), true);
  });

  it("is refused as JSON if a number would lose its digits", () => {
    for (const text of ['{"id":1234567890123456789}', "1e999", "[-1e999]"]) {
      assertEquals(fromLine({ type: "json" }, text).split(":")[0], "invalid-value", text);
    }
    assertEquals(fromLine({ type: "json" }, '["1234567890123456789",1e20,0.1]'), {
      x: ["1234567890123456789", 1e20, 0.1],
    });
  });

  it("gets both sizes suggested for a bare prefix", () => {
    assertEquals(
      fromLine({ type: "bytes" }, "512m").split(". ")[1],
      "Did you mean 512MB or 512MiB?",
    );
  });
});

describe("defaultText", () => {
  it("is validated only when it is used", () => {
    const validate = (path) => path === "here.csv" || "no such file";
    const options = option({ type: "string", defaultText: "in.csv", validate });
    assertEquals(outcome(options, "--x here.csv"), { x: "here.csv" });
    assertEquals(CmdLine.tryParse(options, "").message.endsWith("no such file"), true);
  });
});

describe("a configuration's section", () => {
  const force = { triggers: ["--force"], type: "none" };
  const commands = { build: define([force]), clean: define([force]) };

  it("holds one command's values, which win over the shared ones", () => {
    assertOutcomes(command({ commands }), {
      "build": { command: "build", force: true },
      "clean": { command: "clean", force: false },
      "build --no-force": { command: "build", force: false },
    }, { config: { force: false, build: { force: true } } });
  });

  it("has its keys checked, whichever command runs", () => {
    assertOutcomes(command({ commands }), {
      clean: 'invalid-config: Unknown configuration key "build.froce". Did you mean force?',
    }, { config: { build: { froce: true } } });
  });

  it("yields its key to an option", () => {
    const options = define([{ triggers: ["--build"], type: "json" }], { commands });
    assertOutcomes(options, { build: { command: "build", build: { force: true } } }, {
      config: { build: { force: true } },
    });
  });
});
