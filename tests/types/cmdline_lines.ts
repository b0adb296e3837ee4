// The types of the fields that let a tool keep the lines which its users already type.
import { CmdLine } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

const { Options, run } = CmdLine;

typeOf(run(Options.parse([
  { triggers: ["--host"], type: "string", takes: "optional" },
  { triggers: ["--inspect"], type: "integer", takes: "optional", preset: "9229" },
  { triggers: ["--minify"], map: ["terser", "esbuild"], takes: "optional", default: false },
  { triggers: ["--debug"], type: "string", takes: "optional", isArray: true },
  { triggers: ["--output"], type: "string", takes: "many", required: true },
  { triggers: ["--lines"], type: "integer", takes: "any", isArray: true, default: [] },
  { triggers: ["--urls"], parse: (text) => new Date(text), takes: "many" },
  { triggers: ["--config"], type: "string", negatable: true },
  { triggers: ["--plugins"], type: "string", takes: "many", negatable: true, default: [] },
  { triggers: ["--ci"], type: "none", implies: ["--no-config"] },
], { version: "1", versionTriggers: ["-v"], allowRepeats: true }))).is<{
  host?: string | true;
  inspect?: number;
  minify: "terser" | "esbuild" | boolean;
  debug?: (string | true)[];
  output: string[];
  lines: number[];
  urls?: Date[];
  config?: string | false;
  plugins: string[] | false;
  ci?: boolean;
}>();

// A list of words is its own values.
const levels = ["low", "high"] as const;
typeOf(run(Options.parse([
  { triggers: ["--level"], map: levels, defaultText: "low" },
  { triggers: ["--bits"], map: [8, 16], isArray: true },
  { triggers: ["--locale"], map: a<string[]>() },
  { triggers: ["--compress"], type: "boolean", map: ["gzip"] },
], { positionals: [{ name: "shell", map: ["bash", "zsh"], required: true }] }))).is<{
  level: "low" | "high";
  bits?: (8 | 16)[];
  locale?: string;
  compress?: boolean | "gzip";
  shell: "bash" | "zsh";
}>();
({ triggers: ["--level"], map: levels }) satisfies CmdLine.Option;
a<CmdLine.Option>().map?.[a<string>()];
a<CmdLine.Option>().map satisfies Readonly<Record<string, unknown>> | undefined;

// An option's own negation does not name its key.
typeOf(run(Options.parse([
  { triggers: ["--color", "--no-color"], type: "none" },
  { triggers: ["--no-cache", "--cache"], type: "string", negatable: true },
  { triggers: ["--op", "--no-op"], type: "string" },
  { triggers: ["-n", "--no-verify"], type: "none" },
]))).is<{ color?: boolean; cache?: string | false; "no-op"?: string; "no-verify"?: boolean }>();

// Where a field depends on a condition, the type covers both cases.
const flag = a<boolean>();
typeOf(run(Options.parse([
  { triggers: ["-a"], type: "integer", takes: flag ? "many" : undefined },
  { triggers: ["-b"], type: "integer", takes: "optional", preset: flag ? "1" : undefined },
  { triggers: ["--cc"], type: "integer", negatable: flag },
]))).is<{ a?: number | number[]; b?: number | true; cc?: number | false }>();
typeOf(run(Options.parse([], { restTarget: flag ? "rest" : undefined }))).is<{ rest?: string[] }>();

// The collected words are always there, under their key as it is written, and in the commands too.
const exec = Options.parse([], { restTarget: "child-args", positionals: [{ name: "service" }] });
typeOf(run(exec)).is<{ "child-args": string[]; service?: string }>();
typeOf(run(Options.parse([], { camelCase: true, unknownTarget: "node.flags", commands: { exec } })))
  .is<{ command: "exec"; node: { flags: string[] }; "child-args": string[]; service?: string }>();

// Under a standalone command, only what its parents require may be missing.
const login = Options.parse([{ triggers: ["--user"], type: "string", required: true }], {
  standalone: true,
});
const plain = Options.parse([]);
const cloud = Options.parse([
  { triggers: ["--api-token"], type: "string", required: true },
  { triggers: ["--region"], type: "string", default: "eu" },
], {
  camelCase: true,
  commands: {
    login,
    deploy: plain,
    docs: Options.parse([], { standalone: true, commands: { open: plain } }),
    auth: Options.parse([{ triggers: ["--org"], type: "string", required: true }], {
      commands: { login, show: plain },
    }),
    perhaps: Options.parse([], { standalone: flag }),
    annotated: Options.parse([], a<CmdLine.Program>()),
  },
});
type Cloud<Path extends CmdLine.CommandPath<typeof cloud>> = CmdLine.Values<typeof cloud, Path>;
typeOf(a<Cloud<"login">>()).is<
  { command: "login"; apiToken?: string; region: string; user: string }
>();
typeOf(a<Cloud<"deploy">>().apiToken).is<string>();
typeOf(a<Cloud<"docs open">>().apiToken).is<string | undefined>();
typeOf(a<Cloud<"auth login">>())
  .is<{ command: "auth login"; apiToken?: string; region: string; org?: string; user: string }>();
typeOf(a<Cloud<"auth show">>())
  .is<{ command: "auth show"; apiToken: string; region: string; org: string }>();
typeOf(a<Cloud<"perhaps">>().apiToken).is<string | undefined>();
typeOf(a<Cloud<"annotated">>().apiToken).is<string>();

// Where a command has its parent's key, its own type wins.
const build = Options.parse([
  { triggers: ["--source-map"], map: ["inline", "hidden"] },
  { triggers: ["-f", "--format"], type: "string", default: "esm" },
  { triggers: ["--socket"], type: "string", target: "db.port" },
]);
const vite = Options.parse([
  { triggers: ["--source-map"], type: "none", default: false },
  { triggers: ["-f", "--force"], type: "none" },
  { triggers: ["--port"], type: "integer", target: "db.port", default: 80 },
  { triggers: ["--host"], type: "string", target: "db.host", default: "local" },
], { camelCase: true, commands: { build, plain } });
const built = a<CmdLine.Values<typeof vite, "build">>();
typeOf(built.sourceMap).is<"inline" | "hidden" | undefined>();
typeOf([built.force, built.format] as const).is<readonly [boolean | undefined, string]>();
typeOf(built.db.port).is<string | undefined>();
typeOf(built.db.host).is<string>();
typeOf(a<CmdLine.Values<typeof vite, "plain">>().sourceMap).is<boolean>();
run(vite, { config: { sourceMap: true, build: { sourceMap: "inline" } } });
