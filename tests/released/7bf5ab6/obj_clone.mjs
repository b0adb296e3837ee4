// Snapshots of objects with hidden state.
import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import { makeUInt, Obj } from "@plumbline/std/obj";

class Basket {
  #items = [];
  add(item) {
    return this.#items.push(item);
  }
  [Obj.CLONE](clone) {
    const copy = new Basket();
    copy.#items = clone(this.#items);
    return copy;
  }
}
class Secret {
  #text = "x";
  read() {
    return this.#text;
  }
}
const copied = {
  basket: new Basket(),
  headers: new Headers({ a: "1" }),
  port: makeUInt(80, 8080, (value) => value < 65536 || "too high"),
};
const shared = {
  secret: new Secret(),
  logo: new Blob(["…"]),
  signal: new AbortController().signal,
  bus: new EventTarget(),
  format: new Intl.NumberFormat("en"),
  stream: new PassThrough(),
};
const saved = Obj.clone({ ...copied, ...shared });
for (const key of Object.keys(shared)) assert.equal(saved[key], shared[key]);
assert.deepEqual([saved.basket.add("tea"), copied.basket.add("milk")], [1, 1]);
copied.headers.set("a", "2");
copied.port(81);
assert.deepEqual([saved.headers.get("a"), saved.port()], ["1", 80]);
assert.equal(
  saved.port.check(70000),
  "Cannot store 70000: expected a value that passes validator 1 (too high)",
);
assert.equal(Obj.CLONE, Symbol.for("plumbline.clone"));
