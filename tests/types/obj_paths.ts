import { makeInt, Obj } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

interface Settings {
  port: number;
  host: string;
  retries: number;
}

const settings = a<Settings>();
const state = a<{
  db: Settings;
  pair: [string, boolean];
  tail: [...string[], number];
  head: [number, ...string[]];
  list: number[];
  scores: Map<string, { best: number }>;
  byId: Map<number, string>;
}>();

// A path that is one of several takes only a value that fits them all.
Obj.set(settings, a<"port" | "retries">(), 1);
// @ts-expect-error: the port is no text
Obj.set(settings, a<"port" | "host">(), "text");
// @ts-expect-error: nor in an array of keys
Obj.set(settings, [a<"port" | "host">()], "text");
// @ts-expect-error: nor further down
Obj.set(state, ["db", a<"port" | "host">()], "text");
// @ts-expect-error: nor in a template
Obj.copyWith(state, `db.${a<"port" | "host">()}`, "text");
// @ts-expect-error: nor beside a path that the type lacks
Obj.set(settings, a<"port" | "other">(), "text");
// Or one with a member for each, which is the type of `from[key]`.
Obj.set(settings, a<"port" | "host">(), a<string | number>());
Obj.set(state, ["db", a<keyof Settings>()], a<Settings[keyof Settings]>());
typeOf(Obj.copyWith(settings, a<keyof Settings>(), a<string | number>())).is<Settings>();
// @ts-expect-error: a boolean fits neither
Obj.set(settings, a<"port" | "host">(), a<string | number | boolean>());
// @ts-expect-error: there is only one path
Obj.set(settings, "port", a<string | number>());
Obj.set(a<{ mode: "a" | "b"; on: boolean }>(), "mode", a<"a" | "b">());
Obj.set(a<{ mode: "a" | "b"; on: boolean }>(), "on", a<boolean>());

// A negative index counts from the end of a tuple.
typeOf(Obj.get(state, "pair[-1]")).is<boolean>();
typeOf(Obj.get(state, ["pair", -2])).is<string>();
typeOf(Obj.get(state, "tail[-1]")).is<number>();
typeOf(Obj.get(state, "tail[-2]")).is<string | undefined>();
typeOf(Obj.get(state, "head[-1]")).is<string | number | undefined>();
typeOf(Obj.get(state, "list[-1]")).is<number | undefined>();
Obj.set(state, "pair[-1]", true);
Obj.set(state, "list[-1]", 1);
// @ts-expect-error: the last is a boolean
Obj.set(state, "pair[-1]", "text");
// @ts-expect-error: the first is a string
Obj.copyWith(state, "pair[-2]", true);
// @ts-expect-error: also when the tuple is the root
Obj.set(state.pair, [-1], "text");

// @ts-expect-error: the tuple would grow
Obj.set(state, "pair[2]", true);
// @ts-expect-error: a bare number is no path
Obj.set(state.list, 0, 1);

// Bare keys in brackets, and maps.
typeOf(Obj.get(state, "db[port]")).is<number>();
typeOf(Obj.get(state, "[db][host].length")).is<number>();
typeOf(Obj.get(state, "scores.ada.best")).is<number | undefined>();
typeOf(Obj.get(state, "scores.size")).is<number>();
typeOf(Obj.get(state, "byId[7]")).is<string | undefined>();
Obj.set(state, "scores.size", { best: 1 });
Obj.set(state, "byId[7]", "x");
// @ts-expect-error: a number is wanted
Obj.set(state, "db[port]", "80");
// @ts-expect-error: a number is wanted
Obj.set(state, "scores.ada.best", "1");
// @ts-expect-error: the map's keys are numbers, and this key is a string
Obj.set(state, "byId.7", "x");
// @ts-expect-error: this is a path, and not one key of the record
Obj.set(a<Record<string, Settings>>(), "main.port", settings);

export function update<T, K extends keyof T>(obj: T, key: K, value: T[K]): T {
  Obj.set(obj, key, value);
  Obj.set(obj, [key], value);
  // @ts-expect-error: a `T[K]` is wanted
  Obj.set(obj, key, 1);
  return Obj.copyWith(obj, key, value);
}

export function updateNamed<T extends object, K extends keyof T & string>(
  obj: T,
  key: K,
  value: T[K],
): void {
  Obj.set(obj, key, value);
}

export function updateSetting<K extends keyof Settings>(key: K, value: Settings[K]): void {
  Obj.set(settings, key, value);
}

// The value's type may be a type parameter too.
export function updateParts<T>(
  parts: { latest: T; items: T[]; byName: Record<string, T>; byId: Map<number, T> },
  value: T,
): void {
  Obj.set(parts, "latest", value);
  Obj.set(parts.byName, [a<string>()], value);
  Obj.set(parts, "byId[1]", value);
  Obj.copyWith(parts, ["items", a<number>()], value);
  // @ts-expect-error: a `T` is wanted
  Obj.set(parts, "items[0]", 1);
}

// A fallback is known from the argument alone, and not from where the result goes.
// @ts-expect-error: the list may be empty
export const first: number = Obj.get(state, "list[0]");
// @ts-expect-error: nor as an argument
Math.abs(Obj.get(state, "list[0]"));
typeOf(Obj.get(state, "list[0]", a<number | undefined>())).is<number | undefined>();
typeOf(Obj.get<typeof state, "list[0]", string>(state, "list[0]")).is<number | string>();

export function updateLoosely<T extends object>(obj: T, path: string): void {
  Obj.set(obj, path, 1);
}

export function readLoosely<T>(obj: T, path: string): number {
  return Obj.get(obj, path);
}

// Under `declaration: true`, each of these inferred types must have a name.
export const read = <T, const P extends Obj.Path>(obj: T, path: P) => Obj.get(obj, path);
export const readOr = <T, P extends string, F>(obj: T, path: P, or: F) => Obj.get(obj, path, or);
export const readPort = <T extends Settings>(obj: T) => Obj.get(obj, "port");
export const readState = <P extends string>(path: P) => Obj.get(state, path);
export const readStrictly = <T, const P extends Obj.Path>(obj: T, path: Obj.KnownPath<T, P>) =>
  Obj.strictGet<T, P>(obj, path);
export const writer =
  <T extends object, const P extends Obj.Path>(obj: T, path: P) => (value: Obj.Settable<T, P>) =>
    Obj.set(obj, path, value);
export const { clone, copyWith, get, set, strictGet, strictSet } = Obj;
export const getFromState = Obj.get.bind(null, state);
export const options = a<Parameters<typeof Obj.clone>[1]>();
export const level = makeInt(null, 1, (n) => n < 9 || "too big", (n) => n > 0 || new Error("low"));
typeOf(read(state, "db.port")).is<number>();

export class Counter {
  #counts: number[] = [];
  [Obj.CLONE](clone: typeof Obj.clone): Counter {
    const copy = new Counter();
    copy.#counts = clone(this.#counts);
    return copy;
  }
}

// An empty array's type says nothing of its elements.
Obj.set({ rows: [] }, "rows[0]", 1);
Obj.set({ rows: [] }, "rows[0].qty", 1);
Obj.copyWith([], [0], "first");

// `[]` appends.
Obj.set(state, "list[]", 1);
Obj.copyWith(a<{ rows: { qty: number }[] }>(), "rows[].qty", 1);
Obj.set({}, "tags[]", "a");
Obj.set({ tags: [] }, "tags[]", "a");
// @ts-expect-error: a number is wanted
Obj.set(state, "list[]", "1");
// @ts-expect-error: also further down
Obj.copyWith(a<{ rows: { qty: number }[] }>(), "rows[].qty", "1");
// @ts-expect-error: the tuple would grow
Obj.set(state, "pair[]", true);
// @ts-expect-error: a strict write creates no item
Obj.strictSet(state, "list[]", 1);
