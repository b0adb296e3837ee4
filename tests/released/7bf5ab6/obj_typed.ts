// Paths in typed code, and wrappers around them.
import assert from "node:assert/strict";
import { makeString, Obj, type Validator } from "@plumbline/std";

interface Config {
  readonly id: string;
  db: { host: string; port: number };
  rows: { qty: number }[];
  limits: Map<string, number>;
}
const config: Config = {
  id: "a",
  db: { host: "localhost", port: 5432 },
  rows: [{ qty: 5 }],
  limits: new Map([["cpu", 2]]),
};

export class Store<T extends object> {
  constructor(public state: T) {}
  read<const P extends Obj.Path>(path: P): Obj.ValueAt<T, P> {
    return Obj.get(this.state, path);
  }
  write<const P extends Obj.Path>(path: P, value: Obj.Settable<T, P>): void {
    this.state = Obj.copyWith(this.state, path, value);
  }
  need<const P extends Obj.Path>(path: Obj.KnownPath<T, P>): Obj.StrictValueAt<T, P> {
    return Obj.strictGet<T, P>(this.state, path);
  }
  put<const P extends Obj.Path>(path: Obj.WritablePath<T, P>, value: Obj.Settable<T, P>): void {
    Obj.strictSet<T, P>(this.state, path, value);
  }
}
const store = new Store(config);
store.write("db.port", 1);
store.put("rows[0].qty", 6);
const port: number = store.read("db.port");
const qty: number = store.need("rows[0].qty");
export const limit = Obj.get(config, "limits.cpu");
assert.deepEqual([port, qty, limit?.toFixed(1)], [1, 6, "2.0"]);

export function withField<T, K extends keyof T>(state: T, key: K, value: T[K]): T {
  Obj.set(Obj.clone(state), [key], value);
  return Obj.copyWith(state, key, value);
}
assert.equal(withField(config.db, "host", "h").host, "h");

export function mistakes(): void {
  // @ts-expect-error: a row has no such key
  Obj.strictGet(config, "rows[0].qyt");
  // @ts-expect-error: the id is readonly
  Obj.strictSet(config, "id", "b");
  // @ts-expect-error: a limit is a number
  Obj.set(config, "limits.cpu", "2");
}

const options: Obj.CloneOptions = { copy: (part) => part === config.db ? part : undefined };
assert.equal(Obj.clone(config, options).db, config.db);

const isFilled: Validator<string> = (text) => text !== "" || new Error("empty");
assert.equal(makeString("", "guest", isFilled)(), "guest");
