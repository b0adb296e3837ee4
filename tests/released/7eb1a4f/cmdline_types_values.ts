// A tool that leans on the inferred type of its values.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

export const options = CmdLine.Options.parse([
  { triggers: ["-i", "--input"], type: "string", required: true },
  { triggers: ["--level"], type: "integer", default: 3, validate: (n) => n > 9 ? "high" : null },
  { triggers: ["-n", "--dry-run"], type: "none" },
  { triggers: ["-v"], type: "count", default: 0 },
  { triggers: ["--tag"], type: "string", isArray: true, validate: (t) => t.length ? null : "no" },
  { triggers: ["--limit"], type: "float", default: null },
  { triggers: ["--log"], type: ["none", "string"] },
  { triggers: ["--mode"], map: { fast: 1, safe: 2 }, default: 1 },
  { triggers: ["--port"], type: "integer", target: "db.port", default: 80 },
  { triggers: ["--ratio"], type: "float", validate: (x: number) => x > 1 ? "above 1" : undefined },
  { triggers: ["--data"], type: "json", validate: (data) => data.id ? undefined : "no id" },
], { name: "tool", positionals: [{ name: "files", isArray: true }] });

interface Args {
  input: string;
  level: number;
  "dry-run"?: boolean;
  v: number;
  tag?: string[];
  limit: number | null;
  log?: boolean | string;
  mode: 1 | 2;
  db: { port: number };
  files?: string[];
}

const args: Args | string = CmdLine.parse(options, "-i a --mode safe b");
assert.ok(typeof args !== "string");
args.files?.push("c");
assert.deepEqual([args.input, args.mode, args.db.port, args.files], ["a", 2, 80, ["b", "c"]]);

export function outcome(result: CmdLine.Result<Args>): string {
  switch (result.kind) {
    case "ok":
      return result.value.input;
    case "help":
    case "version":
      return result.text;
    case "error":
      return result.code;
    default:
      return result satisfies never;
  }
}
const settings: CmdLine.ParseSettings = { env: {} };
assert.equal(outcome(CmdLine.tryParse(options, "-i a --level 10", settings)), "invalid-value");

export const git = CmdLine.Options.parse([{ triggers: ["-q"], type: "none" }], {
  commands: {
    clone: CmdLine.Options.parse([], { positionals: [{ name: "url", required: true }] }),
    remote: CmdLine.Options.parse([], {
      commands: {
        add: CmdLine.Options.parse([{ triggers: ["--depth"], type: "integer", default: 1 }]),
      },
    }),
  },
});

type ValuesOf<Options> = Options extends CmdLine.Options.Parsed<infer Values> ? Values : never;
function describe(values: ValuesOf<typeof git>): string {
  switch (values.command) {
    case "clone":
      return values.url.toUpperCase();
    case "remote add":
      return values.depth.toFixed(1);
  }
}
const line = CmdLine.parse(git, ["remote", "add", "-q"]);
assert.equal(typeof line === "string" ? line : describe(line), "1.0");
