import { CmdLine } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";
import { define, outcome } from "../_lines.ts";

/** Every secret has this part, which no message has by itself. */
const MARK = "7391";

const secret = fc.tuple(
  fc.constantFrom("", "-", "--", "pg://u:", "{", '{"id":99999999999999', "fas", "1,", " "),
  fc.constantFrom("", "m", ",x", "@db/", '"', "=a", "}", "\r"),
).map(([before, after]) => before + MARK + after);

const complaint = (value) => `${JSON.stringify(value)} is bad`;
const TYPES = ["integer", "float", "duration", "bytes", "boolean", "json", "string"];
const reader = fc.constantFrom(
  ...TYPES.map((type) => ({ type })),
  { map: ["fast", `fas${MARK}t`] },
  { parse: (text) => new URL(text) },
  { parse: JSON.parse },
  { parse: (text) => BigInt(text + "x") },
  { type: ["json", "string"], validate: complaint },
  { type: "string", validate: (text) => new URL(text) && false },
  {
    type: ["json", "string"],
    validate: {
      "~standard": {
        version: 1,
        validate: (value) => ({ issues: [{ message: complaint(value), path: [String(value)] }] }),
      },
    },
  },
);
const arity = fc.constantFrom(
  {},
  { isArray: true, separator: "," },
  { takes: "optional" },
  { takes: "many" },
  { negatable: true },
  { conflicts: ["--open"] },
  { requires: ["--name"] },
);

/** The ways in which a user gives a secret, with the mistakes that they make. */
const way = fc.constantFrom(
  (text) => [["--key", text]],
  (text) => [[`--key=${text}`]],
  (text) => [[`-k${text}`]],
  (text) => [[`-xk${text}`]],
  (text) => [[`--no-key=${text}`]],
  (text) => [[`--kye=${text}`]],
  (text) => [["--kye", text]],
  (text) => [["--key", "1", "--key", text]],
  (text) => [["--key", "1", text.replace(/^-+/, "")]],
  (text) => [["--key", text, "--open"]],
  (text) => [["--key", text, "--help"]],
  (text) => [["--name", `--key=${text}`]],
  (text) => [`--key '${text}`],
  (text) => [["--open"], { env: { KEY: text } }],
  (text) => [["--open"], { config: { key: text } }],
  (text) => [[], { config: { key: [text, { [text]: text }] } }],
  (text) => [[], { config: { key: Number(text.replace(/\D/g, "")) + 0.5 } }],
  (text) => [[], { config: text }],
  (text) => [[], { config: () => JSON.parse(`{"key": x${text}}`) }],
);

function toolWith(fields) {
  return define([
    { triggers: ["-k", "--key"], env: "KEY", secret: true, ...fields },
    { triggers: ["--open"], type: "none" },
    { triggers: ["--name"], type: "string" },
  ], { name: "tool" });
}

describe("a secret", () => {
  it("is in no message and no help", () => {
    let errors = 0;
    forAll([secret, reader, arity, way, fc.boolean()], (text, kind, shape, give, allErrors) => {
      const [line, settings] = give(text);
      const result = CmdLine.tryParse(toolWith({ ...kind, ...shape }), line, {
        ...settings,
        allErrors,
      });
      const output = result.message ?? result.text ?? "";
      assert(!output.includes(MARK), output);
      if (result.kind === "error") errors++;
    }, 8000);
    assert(errors > 4000);
  });

  it("is not shown as a default, a preset or a choice, in help, completions or a fault", () => {
    const shown = [
      { type: "string", default: MARK },
      { type: "string", defaultText: MARK },
      { type: "string", takes: "optional", preset: MARK },
      { map: [MARK] },
      { type: "integer", defaultText: `x${MARK}` },
      { parse: (text) => new URL(text), defaultText: MARK },
    ];
    for (const fields of shown) {
      let output;
      try {
        const tool = toolWith(fields);
        output = CmdLine.help(tool) + CmdLine.completions(tool, "zsh");
      } catch (error) {
        output = Deno.inspect(error);
      }
      assert(!output.includes(MARK), output);
    }
  });

  it("is unset when its variable is empty", () => {
    assertEquals(
      outcome(toolWith({ type: "string", required: true }), [], { env: { KEY: "" } }),
      "missing-required: Missing required option --key (or set KEY)",
    );
  });
});
