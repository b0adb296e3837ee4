// Stores that are classes, with snapshots and undo.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

class Store extends EventTarget {
  items = [1];
}
const store = new Store();
const snapshot = Obj.clone({ store });
const edited = Obj.copyWith({ store }, "store.items[0]", 9);
store.items.push(2);
assert.ok(snapshot.store instanceof Store);
assert.deepEqual([snapshot.store.items, edited.store.items, store.items], [[1], [9], [1, 2]]);

class Sheet {
  rows = [{ id: 1 }];
  _title = "";
  get title() {
    return this._title;
  }
  set title(text) {
    this._title = text.trim();
  }
}
const before = new Sheet();
const after = Obj.copyWith(before, "title", "Q1");
assert.deepEqual([before.title, after.title], ["", "Q1"]);
assert.equal(after.rows, before.rows);
