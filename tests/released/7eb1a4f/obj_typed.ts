// Paths and boxes in typed code.
import assert from "node:assert/strict";
import { makeArray, makeInt, makeStrong, Obj } from "@plumbline/std";
import type { StrongArray, StrongInt, StrongType, Validator } from "@plumbline/std";

interface Config {
  db: { host: string; port: number; user?: string };
  rows: { qty: number }[];
}
const config: Config = { db: { host: "localhost", port: 5432 }, rows: [{ qty: 5 }] };

const port: number = Obj.get(config, "db.port");
const user: string = Obj.get(config, "db.user", "root");
export const qty = Obj.get(config, ["rows", 0, "qty"], 0);
assert.deepEqual([port, user, qty.toFixed(1)], [5432, "root", "5.0"]);

Obj.set(config, "db.port", 1);
Obj.set(config, "extra.anything", true);
const next: Config = Obj.copyWith(config, "rows[0]", { qty: 6 });
assert.equal(next.rows[0].qty, 6);
// @ts-expect-error: a port is a number
Obj.copyWith(config, "db.port", "80");

export function pluck(rows: readonly object[], path: Obj.Path): unknown[] {
  return rows.map((row) => Obj.get(row, path));
}
export function snapshot<T>(value: T): T {
  return Obj.clone(value);
}
export function assign(target: Record<string, unknown>, path: string, value: unknown): void {
  Obj.set(target, path, value);
}
assert.deepEqual(pluck(snapshot(config.rows), "qty"), [5]);
assert.deepEqual(["a.b", "[0]"].map(Obj.parsePath), [["a", "b"], [0]]);
assert.deepEqual([["a", 0]].map(Obj.formatPath), ["a[0]"]);

const isEven: Validator<number> = (value) => value % 2 === 0;
class Settings {
  readonly width: StrongInt = makeInt(3, 2, isEven);
  readonly tags: StrongArray<string> = makeArray<string>(["a"], []);
  readonly mode: StrongType<"fast" | "safe"> = makeStrong<"fast" | "safe">(null, "safe");
}
export function current<T>(box: StrongType<T>): T {
  return box.get();
}
const { width, tags, mode } = new Settings();
assert.deepEqual([width(), tags(), current(mode)], [2, ["a"], "safe"]);
