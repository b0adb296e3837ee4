import { CmdLine } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

const options = CmdLine.Options.parse([
  { triggers: ["-i", "--input"], type: "string", required: true },
  { triggers: ["--output", "-o"], type: "string", target: "outputPath", default: "./out.txt" },
  {
    triggers: ["--level"],
    type: "integer",
    default: 3,
    validate: (n) => n > 9 ? "too high" : undefined,
  },
  { triggers: ["-n", "--dry-run"], type: "none" },
  { triggers: ["-v"], type: "count", default: 0 },
  { triggers: ["--ignore"], type: "string", isArray: true },
  { triggers: ["--ids"], type: "integer", isArray: true, default: [] },
  { triggers: ["--limit"], type: "float", default: null },
  { triggers: ["--size"], type: ["integer", "string"] },
  { triggers: ["--log"], type: ["none", "string"] },
  { triggers: ["--data"], type: "json" },
  { triggers: ["--mode"], type: "string", map: { fast: 1, safe: 2 }, default: 1 },
  { triggers: ["--port"], type: "integer", target: "db.port", default: 80 },
  { triggers: ["--host"], type: "string", target: "db.host" },
  { triggers: ["--key"], type: "string", target: "tls.key" },
  {
    triggers: ["--when"],
    type: "string",
    validate: a<{ "~standard": { validate(value: unknown): unknown; types?: { output: Date } } }>(),
  },
], {
  positionals: [{ name: "first", required: true }, { name: "rest", type: "float", isArray: true }],
});

type Expected = {
  input: string;
  outputPath: string;
  level: number;
  "dry-run"?: boolean;
  v: number;
  ignore?: string[];
  ids: number[];
  limit: number | null;
  size?: number | string;
  log?: boolean | string;
  data?: unknown;
  mode: 1 | 2;
  db: { port: number; host?: string };
  tls?: { key?: string };
  when?: Date;
  first: string;
  rest?: number[];
};
typeOf(CmdLine.run(options)).is<Expected>();
typeOf(CmdLine.parse(options, [])).is<Expected | string>();
typeOf(CmdLine.tryParse(options, "")).is<CmdLine.Result<Expected>>();
options satisfies CmdLine.Options.Parsed;

const constant = [{ triggers: ["--jobs"], type: "integer" }] as const;
typeOf(CmdLine.run(CmdLine.Options.parse(constant))).is<{ jobs?: number }>();

interface MyArgs {
  jobs: number;
}
const plain = CmdLine.Options.parse(a<CmdLine.Option[]>());
typeOf(CmdLine.parse<MyArgs>(plain, [])).is<MyArgs | string>();
typeOf(CmdLine.parse(plain, [])).is<Record<string, unknown> | string>();
typeOf(CmdLine.parse(a<CmdLine.Options.Parsed>(), [])).is<Record<string, unknown> | string>();

const git = CmdLine.run(CmdLine.Options.parse([{ triggers: ["-q"], type: "none" }], {
  commands: {
    clone: CmdLine.Options.parse([], { positionals: [{ name: "url", required: true }] }),
    remote: CmdLine.Options.parse([], {
      commands: {
        add: CmdLine.Options.parse([{ triggers: ["--depth"], type: "integer", default: 1 }]),
        list: CmdLine.Options.parse([]),
      },
    }),
  },
}));
typeOf(git.command).is<"clone" | "remote add" | "remote list">();
if (git.command === "clone") typeOf(git).is<{ command: "clone"; q?: boolean; url: string }>();
if (git.command === "remote add") typeOf(git.depth).is<number>();
// @ts-expect-error: only after narrowing
git.url;

// @ts-expect-error: no such option
CmdLine.run(options).inptu;
// @ts-expect-error: may be absent
CmdLine.run(options).ignore.length;
// @ts-expect-error: may be the error text
CmdLine.parse(options, []).input;
// @ts-expect-error: no such type
CmdLine.Options.parse([{ triggers: ["-a"], type: "number" }]);
// @ts-expect-error: no triggers
CmdLine.Options.parse([{ type: "none" }]);
// @ts-expect-error: no type
CmdLine.Options.parse([{ triggers: ["-a"] }]);
// @ts-expect-error: a misspelt field
CmdLine.Options.parse([{ triggers: ["-a"], type: "string", requried: true }]);
CmdLine.Options.parse([{ triggers: ["-a"], type: "integer", validate: (n) => n > 0 }]);
// @ts-expect-error: definitions must be parsed first
CmdLine.parse(constant, []);
// @ts-expect-error: no such shell
CmdLine.completions(options, "csh");
