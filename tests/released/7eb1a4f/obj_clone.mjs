// Deep copies.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std/obj";

class Point {
  constructor(x) {
    this.x = x;
  }
}
const bytes = new Uint8Array([1, 2, 3, 4]);
const game = {
  at: new Point(1),
  started: new Date(5),
  rule: /a+/gi,
  seen: new Set(["cave"]),
  scores: new Map([["ada", [1]]]),
  view: bytes.subarray(1, 3),
  link: new URL("https://example.com/?a=1"),
  failure: new RangeError("far", { cause: { code: 7 } }),
};
const saved = Obj.clone(game);
assert.deepEqual(saved, game);
for (const key of Object.keys(game)) assert.notEqual(saved[key], game[key]);
assert.equal(saved.view.byteOffset, 1);
assert.equal(saved.failure.stack, game.failure.stack);

const node = { run() {}, done: Promise.resolve(), twice: [game.at, game.at] };
node.self = node;
const copy = Obj.clone(node);
assert.ok(copy.self === copy && copy.twice[0] === copy.twice[1]);
assert.ok(copy.run === node.run && copy.done === node.done);

let reads = 0;
const counted = Obj.clone({
  get reads() {
    return ++reads;
  },
});
assert.deepEqual([counted.reads, counted.reads], [1, 1]);

const doubled = Obj.clone([new Point(2)], {
  copy: (part) => part instanceof Point ? new Point(part.x * 2) : undefined,
});
assert.equal(doubled[0].x, 4);
