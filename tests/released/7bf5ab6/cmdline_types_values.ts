// A tool that leans on the inferred type of its values, with commands and a configuration.
import assert from "node:assert/strict";
import { CmdLine, toNumber } from "@plumbline/std";

const push = CmdLine.Options.parse([
  { triggers: ["-n", "--dry-run"], type: "none", default: false, conflicts: ["--since"] },
  { triggers: ["--since"], parse: (text) => new Date(text), validate: (d) => d.getTime() > 0 },
], { aliases: ["p"], positionals: [{ name: "remote-name", defaultText: "origin" }] });

export const tool = CmdLine.Options.parse([
  { triggers: ["--config"], type: "string", default: "tool.json", complete: "file" },
  { triggers: ["--timeout"], type: "duration", defaultText: "30s", group: "Tuning" },
  { triggers: ["--ratio"], parse: toNumber, validate: (x) => x < 1 || new Error("too high") },
  { triggers: ["--level"], map: { fast: 1, best: 9 }, defaultText: "fast" },
  { triggers: ["-j"], type: "integer", validate: (n) => n > 0 || "expected 1 or more" },
  { triggers: ["--size"], type: ["integer", "string"], validate: (size) => size > 0 },
  { triggers: ["--token"], type: "string", target: "auth.token", required: true },
], {
  name: "tool",
  camelCase: true,
  defaultCommand: "push",
  commands: { push, list: CmdLine.Options.parse([]) },
  examples: [{ line: "tool push" }],
});

const values = CmdLine.run(tool, {
  args: ["p", "-n"],
  env: {},
  config: (soFar) => ({ auth: { token: soFar.auth?.token ?? soFar.config.toUpperCase() } }),
});
const level: 1 | 9 = values.level;
assert.deepEqual([values.auth.token, values.timeout.toFixed(), level], ["TOOL.JSON", "30000", 1]);

function describe(chosen: typeof values): [boolean, string, Date | undefined] | "list" {
  switch (chosen.command) {
    case "push":
      return [chosen.dryRun, chosen.remoteName, chosen.since];
    case "list":
      return chosen.command;
  }
}
assert.deepEqual(describe(values), [true, "origin", undefined]);

export const EXIT_CODES: Record<CmdLine.ErrorCode, number> = {
  "unknown-option": 2,
  "unknown-command": 3,
  "missing-command": 4,
  "missing-value": 5,
  "missing-required": 6,
  "invalid-value": 7,
  "invalid-config": 8,
  "conflicting-options": 9,
  "repeated-option": 10,
  "unexpected-argument": 11,
  "unclosed-quote": 12,
};
export function exitCode(result: CmdLine.Result<unknown>): number {
  switch (result.kind) {
    case "ok":
    case "help":
    case "version":
      return 0;
    case "error":
      return EXIT_CODES[result.code];
  }
}
assert.equal(exitCode(CmdLine.tryParse(tool, "list")), 6);

export function takesValue(type: CmdLine.ValueType): boolean {
  switch (type) {
    case "none":
    case "count":
      return false;
    case "integer":
    case "float":
    case "duration":
    case "bytes":
    case "boolean":
    case "json":
    case "string":
      return true;
  }
}
