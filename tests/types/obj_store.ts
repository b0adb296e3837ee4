// deno-lint-ignore-file no-explicit-any
import { Obj } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

interface Config {
  db: { host: string; port: number; user?: string };
  tags: string[];
  since: Date;
  onError(error: Error): void;
}
type DeepPartial<T> = {
  [Key in keyof T]?: T[Key] extends unknown[] | Date | ((...args: never[]) => unknown) ? T[Key]
    : DeepPartial<T[Key]>;
};
const defaults = a<Config>();

typeOf(Obj.equals(1, "1")).is<boolean>();

// Later layers win, and plain objects merge.
typeOf(Obj.merge({ a: 1, b: 1 }, { b: "x" })).is<{ a: number; b: string }>();
typeOf(Obj.merge({ db: { host: "h" } }, { db: { port: 1 } }, { on: true })).is<
  { db: { host: string; port: number }; on: boolean }
>();
typeOf(Obj.merge({ list: [1] }, { list: ["a"] }).list).is<string[]>();
typeOf(Obj.merge({ db: { port: 1 } }, { db: null }).db).is<null>();
typeOf(Obj.merge({ db: null }, { db: { port: 1 } }).db).is<{ port: number }>();
typeOf(Obj.merge({ at: { day: 1 } }, { at: new Date() }).at).is<Date>();
typeOf(Obj.merge({ at: new Map([[1, 2]]) }, { at: { day: 1 } }).at).is<{ day: number }>();
typeOf(Obj.merge({ at: { day: 1 } }, { at: new URL("a:") }).at).is<URL>();

// What may be `undefined` may leave the earlier value.
typeOf(Obj.merge({ port: 1 }, { port: undefined })).is<{ port: number }>();
typeOf(Obj.merge({ port: 1 }, a<{ port?: string }>())).is<{ port: number | string }>();
typeOf(Obj.merge({}, a<{ port: number | undefined }>())).is<{ port?: number }>();
typeOf(Obj.merge({ a: 1 }, a<{ b: string } | undefined>())).is<{ a: number; b?: string }>();
typeOf(Obj.merge({ a: 1 }, null, undefined)).is<{ a: number }>();
typeOf(Obj.merge({ a: 1 }, ...a<{ a: string }[]>())).is<{ a: number | string }>();
typeOf(Obj.merge(...a<{ a: string }[]>(), { b: 1 })).is<{ a?: string; b: number }>();
typeOf(Obj.merge({ a: 1 }, a<Record<string, string>>()).a).is<number | string>();
typeOf(Obj.merge(a<Record<string, string>>(), { a: 1 }).a).is<number>();
typeOf(Obj.merge(defaults, a<any>())).is<any>();
typeOf(Obj.merge({ a: 1 }, a<{ a: unknown }>()).a).is<unknown>();

Obj.merge(defaults, a<DeepPartial<Config>>(), a<Partial<Config> | undefined>()) satisfies Config;
Obj.merge(defaults, { db: { port: 1 } }) satisfies Config;
// @ts-expect-error: the port has become text
Obj.merge(defaults, { db: { port: "1" } }) satisfies Config;
// @ts-expect-error: a layer is an object
Obj.merge(defaults, "text");

interface Tree {
  value: number;
  parent?: Tree;
  children: Tree[];
}
Obj.merge(a<Tree>(), a<Tree>()) satisfies Tree;
typeOf(Obj.merge(a<Tree>(), a<Tree>()).parent?.parent?.value).is<number | undefined>();

// The type changes only where a required key goes.
const state = a<
  { config: Config; rows: { id: number; note?: string }[]; byId: Record<string, { n: number }> }
>();
type State = typeof state;
typeOf(Obj.copyWithout(state, "rows[0]")).is<State>();
typeOf(Obj.copyWithout(state, "rows[0].note")).is<State>();
typeOf(Obj.copyWithout(state, "config.db.user")).is<State>();
typeOf(Obj.copyWithout(state, ["byId", a<string>()])).is<State>();
typeOf(Obj.copyWithout(state, `byId.${a<string>()}`)).is<State>();
typeOf(Obj.copyWithout(state, a<string>())).is<State>();
typeOf(Obj.copyWithout(state, a<Obj.Path>())).is<State>();
typeOf(Obj.copyWithout(state, "config.db.port").config.db.port).is<number | undefined>();
typeOf(Obj.copyWithout(state, "config.db.port").config.db.host).is<string>();
typeOf(Obj.copyWithout(state, "rows[0].id").rows[0].id).is<number | undefined>();
typeOf(Obj.copyWithout(state, "byId.a.n").byId.a.n).is<number | undefined>();

export function drop<T extends object>(from: T, path: Obj.Path): T {
  return Obj.copyWithout(from, path);
}
export function dropKeys<T extends object>(from: T, keys: string[]): T {
  return Obj.copyWithout(from, keys);
}

// Under `declaration: true`, each of these inferred types must have a name.
export const settings = Obj.merge(defaults, { db: { pool: 4 } });
export const tree = Obj.merge(a<Tree>(), a<Tree>());
export const withDefaults = <T extends object>(given: T) => Obj.merge(defaults, given);
export const without = <T extends object, P extends string>(obj: T, path: P) =>
  Obj.copyWithout(obj, path);
export const portless = Obj.copyWithout(state, "config.db.port");
export const { copyWithout, equals, merge } = Obj;
