// Writes under a key that is one of several.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

interface State {
  host: string;
  port: number;
}
const from: State = { host: "example.com", port: 80 };
const to: State = { host: "", port: 0 };
for (const key of ["host", "port"] as const) Obj.set(to, key, from[key]);
assert.deepEqual(to, from);

function reduce(state: State, action: { field: keyof State; value: State[keyof State] }): State {
  return Obj.copyWith(state, action.field, action.value);
}
assert.deepEqual(reduce(from, { field: "port", value: 81 }), { host: "example.com", port: 81 });

const config = { db: { host: "", port: 0 } };
for (const key of ["host", "port"] as const) {
  Obj.set(config, `db.${key}`, from[key]);
  Obj.set(config, ["db", key], from[key]);
}
assert.deepEqual(config.db, from);
