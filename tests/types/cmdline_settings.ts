// The types of a service's settings, which have variables and no triggers.
import { CmdLine } from "@plumbline/std";
import { a, same, typeOf } from "./_expect.ts";

const { Options, run } = CmdLine;

export const settings = Options.parse([
  { env: "PORT", target: "port", type: "integer", default: 8080, validate: (n) => n > 0 },
  {
    env: "SINCE",
    target: "db.since",
    parse: (text) => new Date(text),
    required: true,
    secret: true,
  },
  { env: "LOG", target: "log-level", map: ["info", "debug"], description: "How much to log" },
  { env: "ORIGINS", target: "origins", type: "string", isArray: true, separator: "," },
  { triggers: ["--dry-run"], type: "none", secret: false },
], { camelCase: true });

typeOf(run(settings, { args: [], allErrors: true })).is<{
  port: number;
  db: { since: Date };
  "log-level"?: "info" | "debug";
  origins?: string[];
  dryRun?: boolean;
}>();
CmdLine.tryParse(settings, [], {
  env: a<Record<string, string | undefined>>(),
  allErrors: true,
  config: (values) => typeOf(values.db?.since).is<Date | undefined>(),
});

const shared = [
  { env: "PORT", target: "port", type: "integer", required: true },
] as const satisfies readonly CmdLine.Variable[];
typeOf(run(Options.parse(shared))).is<{ port: number }>();
typeOf(run(Options.parse(a<CmdLine.Variable[]>())).port).is<unknown>();
typeOf(run(Options.parse(a<(CmdLine.Option | CmdLine.Variable)[]>()))).is<
  Record<string, unknown>
>();
same<CmdLine.Option["triggers"], readonly string[]>();

export function read<const List extends readonly CmdLine.Variable[]>(list: List) {
  return run(Options.parse(list), { args: [] });
}
typeOf(read(shared).port).is<number>();

// @ts-expect-error: no target
Options.parse([{ env: "PORT", type: "integer" }]);
// @ts-expect-error: no variable
Options.parse([{ target: "port", type: "integer" }]);
// @ts-expect-error: no type
Options.parse([{ env: "PORT", target: "port" }]);
// @ts-expect-error: a misspelt field
Options.parse([{ env: "KEY", target: "key", type: "string", secert: true }]);
// @ts-expect-error: a misspelt setting
run(settings, { allErors: true });
