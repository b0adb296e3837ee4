// Definitions that are annotated, extended, built by helpers and passed through generic functions.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const { Options } = CmdLine;
const shared = [{ triggers: ["--port"], type: "integer", default: 80 }] as const;

export function withPort<const P extends CmdLine.Program>(program: P) {
  return Options.parse(shared, program);
}
export function command<const List extends readonly CmdLine.Option[]>(list: List) {
  return Options.parse(list, { description: "A command" });
}
export function define<const List extends readonly CmdLine.Option[], P extends CmdLine.Program>(
  list: List,
  program: P,
): CmdLine.Options.Parsed<CmdLine.Options.Inferred<List, P>> {
  return Options.parse<List, P>(list, program);
}
export function read<Values, Needed extends string>(
  options: CmdLine.Options.Parsed<Values, unknown, Needed>,
  settings: CmdLine.RunSettings<Values, Needed>,
): Values {
  return CmdLine.run(options, settings);
}

export const tool = withPort({
  commands: { serve: command([{ triggers: ["-q"], type: "none" }]) },
});
const values = read(tool, { args: ["serve", "-q"] });
const summary: [number, "serve", boolean | undefined] = [values.port, values.command, values.q];
assert.deepEqual(summary, [80, "serve", true]);
assert.equal(read(define(shared, { name: "tool" }), { args: [] }).port.toFixed(), "80");

interface Documented extends CmdLine.Option {
  readonly since: string;
}
const documented: Documented = { triggers: ["--jobs"], type: "integer", since: "1.2" };
const list: CmdLine.Option[] = [documented, { triggers: ["-o"], type: "string", complete: "file" }];
assert.deepEqual(list.map((option) => option.triggers[0].length), [6, 2]);
const messages = list.map(({ validate }) => typeof validate === "function" ? validate(1) : null);
assert.deepEqual(messages, [null, null]);

const program: CmdLine.Program = { name: "tool", positionals: [{ name: "file" }] };
const settings: CmdLine.ParseSettings = { config: { jobs: 2 } };
const args = CmdLine.parse<{ jobs: number }>(Options.parse(list, program), [], settings);
assert.deepEqual(args, { jobs: 2 });

const isDebug = list.length > 5;
const some = CmdLine.run(
  Options.parse([
    ...shared,
    ...(isDebug ? [{ triggers: ["--trace"], type: "none" }] as const : []),
  ]),
  { args: [] },
);
assert.deepEqual([some.port + 1, some.trace], [81, undefined]);

function load(soFar: CmdLine.ValuesSoFar<{ port: number }, never>): object {
  return { port: soFar.port + 1 };
}
const manifest = { name: "tool", version: "2.0.0", license: "MIT" };
assert.deepEqual(CmdLine.parse(Options.parse(shared, manifest), [], { config: load }), {
  port: 81,
});
