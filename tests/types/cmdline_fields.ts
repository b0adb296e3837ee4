// What each field of a definition does to the inferred type, and which uses of it are refused.
import { CmdLine, toNumber } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

const { Options, run } = CmdLine;

typeOf(run(Options.parse([
  { triggers: ["--timeout"], type: "duration", defaultText: "30s" },
  { triggers: ["--limit"], type: "bytes", group: "Tuning", conflicts: ["--timeout"] },
  { triggers: ["--since"], parse: (text) => new Date(text), requires: ["--limit"] },
  { triggers: ["--ratio"], parse: toNumber, required: true },
  { triggers: ["--words"], parse: (text) => text.split(" "), isArray: true, default: [] },
  { triggers: ["--out"], type: "string", complete: "directory" },
  { triggers: ["--jobs"], type: "integer", validate: (n) => n > 0 },
  { triggers: ["--tries"], type: "integer", validate: (n) => n > 0 || new Error("too few") },
], {
  positionals: [
    { name: "sources", isArray: true, required: true, complete: "file" },
    { name: "size", parse: (text) => BigInt(text), required: true },
  ],
  passThrough: true,
  examples: [{ line: "tool a 1" }, { line: "tool b 2", description: "Another" }],
  epilogue: "The end",
}))).is<{
  timeout: number;
  limit?: number;
  since?: Date;
  ratio: number;
  words: string[][];
  out?: string;
  jobs?: number;
  tries?: number;
  sources: string[];
  size: bigint;
}>();

// camelCase reaches into commands that were defined without it, and a target wins.
const push = Options.parse([
  { triggers: ["-n", "--dry-run"], type: "none", default: false },
  { triggers: ["--as-is"], type: "none", target: "as-is" },
  { triggers: ["--db.max-open-files"], type: "integer", required: true },
], { aliases: ["p"], hidden: true, positionals: [{ name: "remote-name", defaultText: "origin" }] });
typeOf(run(push)["dry-run"]).is<boolean>();
typeOf(run(Options.parse([{ triggers: ["--log-level"], type: "count" }], {
  camelCase: true,
  defaultCommand: "git",
  commands: { git: Options.parse([], { commands: { push } }) },
}))).is<{
  command: "git push";
  logLevel?: number;
  dryRun: boolean;
  "as-is"?: boolean;
  db: { maxOpenFiles: number };
  remoteName: string;
}>();
typeOf(run(Options.parse([{ triggers: ["--a-b"], type: "none" }], { camelCase: a<boolean>() })))
  .is<{ aB?: boolean } | { "a-b"?: boolean }>();
push satisfies CmdLine.Options.Parsed<{ "dry-run": boolean }>;

// A configuration's function has the defaults, but perhaps not yet what is required.
const configured = Options.parse([
  { triggers: ["--config"], type: "string", default: "tool.json" },
  { triggers: ["--token"], type: "string", required: true },
  { triggers: ["--host"], type: "string", target: "db.host", required: true },
], { commands: { push }, camelCase: true });
run(configured, {
  args: [],
  config(values) {
    typeOf(values.config).is<string>();
    typeOf(values.command).is<"push">();
    typeOf(values.token).is<string | undefined>();
    typeOf(values.db?.host).is<string | undefined>();
    return a<unknown>();
  },
});
typeOf(run(configured, { config: { token: 1 } }).token).is<string>();
CmdLine.parse(configured, [], { config: ({ config }) => JSON.parse(config) });
CmdLine.tryParse(configured, [], a<CmdLine.ParseSettings>());
CmdLine.parse<{ jobs: number }>(a<CmdLine.Options.Parsed>(), [], { config: (v) => ({ ...v }) });
"invalid-config" satisfies CmdLine.ErrorCode;
"conflicting-options" satisfies CmdLine.ErrorCode;

// A parent's positional is absent once a command is chosen.
const either = run(Options.parse([], {
  positionals: [{ name: "url", required: true }, { name: "id", required: true }],
  commands: { get: Options.parse([], { positionals: [{ name: "id", type: "integer" }] }) },
}));
typeOf(either.url).is<string | undefined>();
if (either.command === "get") typeOf(either).is<{ command: "get"; url?: undefined; id?: number }>();
else typeOf(either.url).is<string>();

// Where a definition depends on a condition, the type covers both cases.
const flag = a<boolean>();
const some = run(Options.parse([
  { triggers: ["--first"], type: "integer", default: 1 },
  { triggers: ["--many"], type: "integer", isArray: flag, required: true },
  { triggers: ["--spread-many"], type: "integer", ...(flag ? { isArray: true } : {}) },
  { triggers: ["--maybe"], type: "integer", required: flag },
  { triggers: ["--text"], type: "integer", defaultText: flag ? "1" : undefined },
  { triggers: ["--moved"], type: "integer", default: 1, target: flag ? "here" : "there" },
  flag
    ? { triggers: ["--left"], type: "integer", default: 1 } as const
    : { triggers: ["--right"], type: "integer", default: 1 } as const,
  flag
    ? { triggers: ["--both"], type: "integer", default: 1 } as const
    : { triggers: ["--both"], type: "integer", default: 2 } as const,
  ...(flag ? [{ triggers: ["--extra"], type: "integer", default: 1 }] as const : []),
  { triggers: ["--last"], type: "integer", default: 1 },
], { positionals: [...(flag ? [{ name: "file", required: true }] as const : [])] }));
typeOf(some.many).is<number | number[]>();
typeOf(some["spread-many"]).is<number | number[] | undefined>();
typeOf([some.first, some.both, some.last]).is<number[]>();
typeOf(some.maybe).is<number | undefined>();
typeOf(some.text).is<number | undefined>();
typeOf(some.here).is<number | undefined>();
typeOf(some.left).is<number | undefined>();
typeOf(some.extra).is<number | undefined>();
typeOf(some.file).is<string | undefined>();

const shared = [{ triggers: ["--port"], type: "integer", default: 80 }] as const;
typeOf(run(Options.parse([...shared]))).is<{ port: number }>();
typeOf(run(Options.parse(flag ? shared : []))).is<{ port?: number }>();
typeOf(
  run(
    Options.parse([...flag ? [{ triggers: ["-x"], type: "none", default: false } as const] : []]),
  ),
)
  .is<{ x?: boolean }>();

typeOf(run(Options.parse(shared, flag ? { commands: { push } } : {})).command)
  .is<"push" | undefined>();

// A program of the plain type keeps the keys of its options.
const dashed = [{ triggers: ["--a-b"], type: "integer", default: 1 }] as const;
typeOf(run(Options.parse(dashed, a<CmdLine.Program>()))["a-b"]).is<number>();

// What a generic wrapper returns can be named in its declaration.
export function withPort<const P extends CmdLine.Program>(program: P) {
  return Options.parse(shared, program);
}
export function runWithPort<const P extends CmdLine.Program>(program: P) {
  return run(withPort(program));
}
export function runList<const List extends readonly CmdLine.Option[]>(list: List) {
  return run(Options.parse(list));
}
export function attempt<Values>(options: CmdLine.Options.Parsed<Values>) {
  return CmdLine.tryParse(options, []);
}
export const wrapped = withPort({ commands: { push } });
typeOf(runWithPort({ positionals: [{ name: "file" }] })).is<{ port: number; file?: string }>();

// A package.json can serve as a program.
const manifest = { name: "tool", version: "1.0.0", license: "MIT" };
Options.parse([], manifest);
Options.parse([], { ...manifest, commands: { push } });

// Fields of the user's own are allowed in a program and a positional.
Options.parse([], { name: "tool", author: "me", main: "tool.js", version: "1", versions: [] });
typeOf(run(Options.parse([], { positionals: [{ name: "n", placeholder: "count", max: 5 }] })))
  .is<{ n?: string }>();
typeOf([Options.parse(shared)].map(run)).is<{ port: number }[]>();

// @ts-expect-error: names requried
Options.parse([{ triggers: ["-a"], type: "string", requried: true }]);
// @ts-expect-error: names requried
Options.parse([], { positionals: [{ name: "a", requried: true }] });
const stored = [{ name: "a", requried: true }] as const;
// @ts-expect-error: names requried
Options.parse([], { positionals: stored });
// @ts-expect-error: names verison
Options.parse([], { name: "tool", verison: "1" });
// @ts-expect-error: names parse
Options.parse([{ triggers: ["-a"], type: "string", parse: Number }]);
// @ts-expect-error: names parse
Options.parse([{ triggers: ["-a"], parse: "number" }]);
// @ts-expect-error: names parse
Options.parse([{ triggers: ["-a"], parse: (n: number) => n }]);
// @ts-expect-error: names defaultText
Options.parse([{ triggers: ["-a"], type: "duration", defaultText: 30 }]);
// @ts-expect-error: names defaultText
Options.parse([{ triggers: ["-a"], type: "duration", default: 1, defaultText: "1s" }]);
// @ts-expect-error: names defaultText
Options.parse([], { positionals: [{ name: "a", defaultText: 1 }] });
// @ts-expect-error: names conflicts
Options.parse([{ triggers: ["-a"], type: "none", conflicts: "-b" }]);
// @ts-expect-error: names conflicts
Options.parse([], { positionals: [{ name: "a", conflicts: ["-b"] }] });
// @ts-expect-error: names requires
Options.parse([{ triggers: ["-a"], type: "none", requires: true }]);
// @ts-expect-error: names group
Options.parse([{ triggers: ["-a"], type: "none", group: 1 }]);
// @ts-expect-error: names complete
Options.parse([{ triggers: ["-a"], type: "string", complete: "folder" }]);
// @ts-expect-error: names type
Options.parse([{ triggers: ["-a"], type: "seconds" }]);
// @ts-expect-error: names camelCase
Options.parse([], { camelCase: "yes" });
// @ts-expect-error: names aliases
Options.parse([], { aliases: "rm" });
// @ts-expect-error: names defaultCommand
Options.parse([], { commands: { push }, defaultCommand: "pull" });
// @ts-expect-error: names passThrough
Options.parse([], { passThrough: 1 });
// @ts-expect-error: names hidden
Options.parse([], { hidden: "yes" });
// @ts-expect-error: names examples
Options.parse([], { examples: "tool a" });
// @ts-expect-error: names epilogue
Options.parse([], { epilogue: ["a"] });
// @ts-expect-error: names parse
Options.parse([{ triggers: ["-a"], description: "It has no type" }]);
// @ts-expect-error: names choices
Options.parse([{ triggers: ["-a"], type: "string", takes: "many", choices: ["a"] }]);
// @ts-expect-error: names camelCase
Options.parse([], { camelcase: true });
// @ts-expect-error: names commands
Options.parse([], { command: { push } });
// @ts-expect-error: names type
Options.parse([], { positionals: [{ name: "a", tpye: "integer" }] });
// @ts-expect-error: names takes
Options.parse([{ triggers: ["-a"], type: "string", takes: "some" }]);
// @ts-expect-error: names preset
Options.parse([{ triggers: ["-a"], type: "integer", takes: "optional", preset: 1 }]);
// @ts-expect-error: names negatable
Options.parse([{ triggers: ["--a"], type: "string", negatable: "yes" }]);
// @ts-expect-error: names implies
Options.parse([{ triggers: ["-a"], type: "none", implies: { color: false } }]);
// @ts-expect-error: names secret
Options.parse([{ env: "KEY", target: "key", type: "string", secret: 1 }]);
// @ts-expect-error: names map
Options.parse([{ triggers: ["-a"], map: new Set(["a"]) }]);
// @ts-expect-error: names versionTriggers
Options.parse([], { versionTriggers: "-v" });
// @ts-expect-error: names allowRepeats
Options.parse([], { allowRepeats: 1 });
// @ts-expect-error: names restTarget
Options.parse([], { restTarget: true });
// @ts-expect-error: names unknownTarget
Options.parse([], { unknownTarget: true });
// @ts-expect-error: names standalone
Options.parse([], { standalone: "yes" });
// @ts-expect-error: a validator cannot be asynchronous
Options.parse([{ triggers: ["-a"], type: "string", validate: () => Promise.resolve(true) }]);
// @ts-expect-error: a configuration is no path
run(configured, { config: "tool.json" });
