// Reads and writes by path.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

const data = { rows: [{ qty: 5 }, { qty: 2 }], cfg: { "app.log": 9 }, note: undefined };
assert.equal(Obj.get(data, "rows[-1].qty"), 2);
assert.equal(Obj.get(data, 'cfg["app.log"]'), 9);
assert.equal(Obj.get(data, ["cfg", "app.log"]), 9);
assert.equal(Obj.get(data, "rows[7].qty", 0), 0);
assert.equal(Obj.get(data, "constructor", "none"), "none");
assert.deepEqual(["note", "rows[1]", "rows[2]"].map((p) => Obj.has(data, p)), [true, true, false]);

const hotel = { rooms: null };
Obj.set(hotel, "rooms.204.beds[0]", 2);
assert.deepEqual(hotel, { rooms: { 204: { beds: [2] } } });
assert.throws(() => Obj.set(data, "rows[0].qty.unit", "kg"), TypeError);
assert.throws(() => Obj.set(data, "__proto__.admin", true), TypeError);
assert.throws(() => Obj.get(data, "a..b"), SyntaxError);

const after = Obj.copyWith(data, "rows[1].qty", 3);
assert.deepEqual([data.rows[1].qty, after.rows[1].qty], [2, 3]);
assert.equal(after.rows[0], data.rows[0]);
assert.equal(after.cfg, data.cfg);

assert.deepEqual([Obj.remove(data, "rows[0]"), Obj.remove(data, "rows[5]")], [true, false]);
assert.deepEqual(data.rows, [{ qty: 2 }]);

class Thermostat {
  celsius = 0;
  get fahrenheit() {
    return this.celsius * 1.8 + 32;
  }
  set fahrenheit(degrees) {
    this.celsius = (degrees - 32) / 1.8;
  }
}
const home = { hall: new Thermostat() };
assert.equal(Obj.get(home, "hall.fahrenheit"), 32);
const warm = Obj.copyWith(home, "hall.fahrenheit", 212);
assert.ok(warm.hall instanceof Thermostat);
assert.deepEqual([home.hall.fahrenheit, warm.hall.fahrenheit], [32, 212]);
Obj.set(home, "hall.fahrenheit", 50);
assert.equal(home.hall.celsius, 10);
