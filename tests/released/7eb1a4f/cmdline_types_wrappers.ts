// Definitions that are annotated, extended, built by helpers and passed through generic functions.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

interface Documented extends CmdLine.Option {
  readonly since: string;
}
const documented: Documented = { triggers: ["--jobs"], type: "integer", since: "1.2" };
const list: CmdLine.Option[] = [documented, { triggers: ["-q"], type: "none" }];
const words: readonly string[] = list.flatMap((option) => option.triggers);
assert.deepEqual(words, ["--jobs", "-q"]);

const file: CmdLine.Positional = { name: "file", required: true };
const program: CmdLine.Program = { name: "tool", version: "1.0.0", positionals: [file] };
const plain: CmdLine.Options.Parsed = CmdLine.Options.parse(list, program);
const args = CmdLine.parse<{ jobs: number; file: string }>(plain, "--jobs 2 a");
assert.deepEqual(args, { jobs: 2, file: "a" });

function flag(name: string, type: CmdLine.ValueType = "none"): CmdLine.Option {
  return { triggers: [`--${name}`], type };
}
const built = CmdLine.parse(CmdLine.Options.parse([flag("a"), flag("b", "float")]), "--b 1.5");
assert.equal(typeof built === "string" ? built : built.b, 1.5);

export function read<Values>(options: CmdLine.Options.Parsed<Values>, line: string): Values {
  const result = CmdLine.tryParse(options, line);
  if (result.kind !== "ok") throw new Error(result.kind);
  return result.value;
}
const shared = [{ triggers: ["--port"], type: "integer", default: 80 }] as const;
const checked = [{ triggers: ["-x"], type: "none" }] as const satisfies readonly CmdLine.Option[];
const port: number = read(CmdLine.Options.parse([...shared, ...checked]), "-x").port;
assert.equal(port, 80);

const commands: Record<string, CmdLine.Options.Parsed> = { serve: CmdLine.Options.parse(shared) };
assert.deepEqual(read(CmdLine.Options.parse([], { commands }), "serve"), {
  command: "serve",
  port: 80,
});

const manifest = { name: "tool", version: "2.0.0", license: "MIT" };
assert.equal(CmdLine.parse(CmdLine.Options.parse([], manifest), "--version"), "2.0.0");
