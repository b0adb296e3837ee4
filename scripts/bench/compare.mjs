// Times each row beside its peers, after checking that all give the same answer.
import assert from "node:assert/strict";
import * as lib from "../../npm/esm/mod.js";
import { isSelected, race, RUNTIME } from "./_harness.mjs";
import { prose } from "./_inputs.mjs";
import { ROWS } from "./rows.mjs";

useOtherShapes();
console.log(`\n${RUNTIME}: how many times faster than each peer`);
for (const row of ROWS.filter(({ name }) => isSelected(name))) {
  const { name, items, ours, peers, answer = (result) => result } = row;
  const expected = structuredClone(answer(ours()));
  for (const [peer, job, target] of peers) {
    if (target?.sameAnswer !== false) assert.deepEqual(answer(job()), expected, `${name}: ${peer}`);
  }
  const { nanoseconds, ratios } = await race([ours, ...peers.map(([, job]) => job)]);
  const verdicts = peers.map(([peer, , { atLeast } = {}], i) =>
    `${ratios[i].toFixed(2)}x ${peer}` +
    (atLeast ? ` (target ${atLeast}${ratios[i] < atLeast ? ", MISSED" : ""})` : "")
  );
  const time = (nanoseconds / items).toFixed(1).padStart(11);
  console.log(`${name.padEnd(30)}${time} ns  ${verdicts.join("; ")}`);
}

// A real program has shown the engine more than the one shape that each row times.
function useOtherShapes() {
  const { Bulk, Char, Num, Obj, Str, toNumber } = lib;
  const text = prose(50) + "é😀";
  const lists = ["aeiou", "😀x", "0123456789", "é\n", "qz", ";="].map(Char.createList);
  const objects = [{ a: [{ b: 1 }] }, { x: 1, a: new Map() }, new Error("e"), [1, 2], { a: null }];
  for (let i = 0; i < 20_000; i++) {
    for (const type of ["U16", "U32", "I8", "I16", "I32", "F32", "F64"]) {
      lib[type].add(i * 1e6, i / 3);
    }
    Str.skipChar(text, lists[i % 6], Str.findChar(text, lists[i % 6], i % 200));
    Obj.get(objects[i % 5], i % 2 ? "a[0].b" : ["a", "size"]);
    Obj.set({ a: [] }, i % 2 ? "a[0].b" : "c.d", Obj.clone(objects[i % 5]));
    toNumber([i, " 1e3", "x", true][i % 4]);
    Num.round(i / 7, i % 9 - 2);
    lib.floor(i / 7, { step: 0.05 });
    Bulk.add(new [Int16Array, Float32Array, Uint8ClampedArray][i % 3](4), i % 5);
  }
}
