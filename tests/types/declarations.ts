// A package that is built on ours exports results and wrappers. Compiled with `--declaration` from
// outside, each of their inferred types must have a name that an entry point gives.
import * as Std from "@plumbline/std";
import { Bulk, Char, CmdLine, Exact, Num, Obj, Random, Str, strto } from "@plumbline/std";
import { a } from "./_expect.ts";

const [text, n, bytes] = a<[string, number, Uint8Array]>();

export const everything = { ...Std };
export const namespaces = [
  { ...Bulk },
  { ...Char },
  { ...CmdLine },
  { ...CmdLine.Options },
  { ...Exact },
  { ...Obj },
  { ...Random },
  { ...Str },
  { ...strto },
  { ...Std.U8 },
  { ...Std.I64 },
  { ...Std.F32 },
] as const;

export const build = CmdLine.Options.parse([
  { triggers: ["--dry-run"], type: "none" },
  { triggers: ["--timeout"], type: "duration", defaultText: "30s", target: "net.timeout" },
  { triggers: ["--home"], parse: (word) => new Date(word), required: true },
], { positionals: [{ name: "files", isArray: true }] });
export const tool = CmdLine.Options.parse([], { camelCase: true, commands: { build } });
export const values = CmdLine.run(tool);
export const result = CmdLine.tryParse(tool, text);

// Several required keys or standalone commands make unions, which can carry a private name.
export const init = CmdLine.Options.parse([], { standalone: true });
export const setup = CmdLine.Options.parse([], { commands: { init, doctor: init } });
export const service = CmdLine.Options.parse([
  { triggers: ["--host"], type: "string", takes: "optional", negatable: true, required: true },
  { triggers: ["--only"], map: ["a", "b"], takes: "many", required: true },
  { env: "DATABASE_URL", target: "db.url", type: "string", secret: true, required: true },
], { commands: { setup }, restTarget: "rest", unknownTarget: "unknown" });
export const settings = CmdLine.run(service);
export const handle = (values: CmdLine.Values<typeof service, "setup">) => values.command;

export const amount = Std.parseNumber(text);
export const column = Std.parseColumn([text]);
export const parts = Exact.allocate(n, 3, { digits: 2 });
export const rate = Num.Ratio.from(19, 100);
export const turn = Num.Complex.from(0, 1);
export const prime = Num.Prime.next(n);

export const stream = Random.create(1);
export const draw = stream.weighted(["a", "b"], [1, 2]);
export const workspace = Bulk.workspace(n);
export const samples = workspace.array(Float32Array, n);
export const scaled = Bulk.scale(bytes, { factor: 2 });
export const extent = Bulk.extent(bytes);

export const list = Char.createList("ab");
export const locate = Str.locator(text);
export const place = locate(n);

export const age = Std.makeInt(1, 0);
export const names = Std.makeArray<string>([], []);
export const copy = Obj.clone({ age, stream });
export const read = <T extends object, P extends string>(from: T, path: P) => Obj.get(from, path);
export const changed = <T extends { id: number }>(from: T) => Obj.copyWith(from, "id", 1 as never);
export const { toFixed } = Num.Ratio;
export const print = (...args: Parameters<typeof Num.Ratio.toFixed>) => args;
