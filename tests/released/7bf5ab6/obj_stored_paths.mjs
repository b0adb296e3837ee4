// Paths as a program stored them, with the keys that they name.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

const stored = [
  ["user[name]", ["user", "name"], "user.name"],
  ["user[tags][0]", ["user", "tags", 0], "user.tags[0]"],
  ["a[1x][ ][-]", ["a", "1x", " ", "-"], "a.1x. .-"],
  ["rows[-1]['a.b'].7", ["rows", -1, "a.b", "7"], 'rows[-1]["a.b"].7'],
  ['tags[""]', ["tags", ""], 'tags[""]'],
  ['tags["[]"]', ["tags", "[]"], 'tags["[]"]'],
];
for (const [path, keys, formatted] of stored) {
  assert.deepEqual(Obj.parsePath(path), keys);
  assert.equal(Obj.formatPath(keys), formatted);
}
for (const path of ["", "a..b", "a[", "a[01]"]) {
  assert.throws(() => Obj.parsePath(path), SyntaxError);
}
