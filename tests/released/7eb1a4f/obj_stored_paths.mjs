// Paths as a program stored them, with the keys that they name.
import assert from "node:assert/strict";
import { Obj } from "@plumbline/std";

const written = [
  ["a", ["a"]],
  ["rooms.204.beds[0]", ["rooms", "204", "beds", 0]],
  ["[2][-1].first name", [2, -1, "first name"]],
  ['labels["app.kind"]', ["labels", "app.kind"]],
  ['tags[""]', ["tags", ""]],
  ['["tags[]"].é', ["tags[]", "é"]],
  ["a\\.b", ["a\\", "b"]],
  ['["a.\\"b\\"\\n"]', ['a."b"\n']],
];
for (const [path, keys] of written) {
  assert.deepEqual(Obj.parsePath(path), keys);
  assert.equal(Obj.formatPath(keys), path);
}
assert.deepEqual(Obj.parsePath("['it\\'s']['\\u00e9\\q']"), ["it's", "éq"]);
for (const path of ["", "a..b", "a[", "a]", ".a", "a[0]b"]) {
  assert.throws(() => Obj.parsePath(path), SyntaxError);
}
