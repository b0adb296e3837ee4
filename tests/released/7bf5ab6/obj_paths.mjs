// Reads and writes by path, through forms, defaults, maps and classes.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

const form = {};
const fields = new URLSearchParams("user[name]=Ada&user[tags][0]=admin&rooms.204=free");
for (const [path, text] of fields) Obj.set(form, path, text);
assert.deepEqual(form, { user: { name: "Ada", tags: ["admin"] }, rooms: { 204: "free" } });
assert.throws(() => Obj.set(form, "user.name.first", "Ada"), TypeError);
assert.throws(() => Obj.set(form, "user.tags[200000]", "x"), RangeError);
Obj.set(form, "user.tags[100001]", "far");
assert.equal(form.user.tags.length, 100002);

const defaults = { db: { host: "localhost", port: 5432 } };
const config = Object.create(defaults);
Obj.set(config, "db.port", 6543);
assert.deepEqual([config.db, defaults.db.port], [{ host: "localhost", port: 6543 }, 5432]);

const order = { rows: [{ qty: 5 }] };
Obj.strictSet(order, "rows[0].qty", 6);
assert.equal(Obj.strictGet(order, "rows[0].qty"), 6);
assert.throws(() => Obj.strictGet(order, "rows[1].qty"), RangeError);
assert.throws(() => Obj.strictSet(order, "rows[1].qty", 1), RangeError);

const state = { filter: new Map([["tag", "home"], [1, "one"]]), bytes: new Uint8Array(2) };
assert.deepEqual([Obj.get(state, "filter[1]"), Obj.get(state, "filter.size")], ["one", 2]);
assert.equal(Obj.copyWith(state, "filter.tag", "work").filter.get("tag"), "work");
assert.equal(Obj.copyWith(state, "bytes[-1]", 7).bytes[1], 7);
assert.deepEqual([state.filter.get("tag"), state.bytes[1]], ["home", 0]);
assert.equal(Obj.remove(state, "filter.tag"), true);
assert.throws(() => Obj.set(state, "bytes[0]", 256), RangeError);
assert.throws(() => Obj.set({ seen: new Set() }, "seen.a", 1), TypeError);

class Account {
  data = { name: "Ada", tags: ["a"] };
  get tags() {
    return this.data.tags;
  }
  get summary() {
    return { ...this.data };
  }
  set name(name) {
    this.data.name = name;
  }
}
const account = new Account();
assert.deepEqual(Obj.copyWith(account, "name", "Bo").data, { name: "Bo", tags: ["a"] });
assert.deepEqual(Obj.copyWith(account, "tags[0]", "b").data, { name: "Ada", tags: ["b"] });
assert.deepEqual(account.data, { name: "Ada", tags: ["a"] });
assert.throws(() => Obj.set(account, "summary.name", "Cy"), TypeError);
