// immer has no paths and no deep equality, so es-toolkit gives those. Freezing is off, for speed.
import { isEqual } from "es-toolkit";
import toPath from "es-toolkit/compat/toPath";
import { produce, setAutoFreeze } from "immer";
import { edits, initial } from "./_input.mjs";

setAutoFreeze(false);
const parentIn = (root, keys) => keys.slice(0, -1).reduce((node, key) => node[key], root);

let state = initial;
let changes = 0;
const history = [];
for (const [path, value] of edits()) {
  const keys = toPath(path);
  if (isEqual(parentIn(state, keys)[keys.at(-1)], value)) continue;
  if (history.push(state) > 100) history.shift();
  state = produce(state, (draft) => void (parentIn(draft, keys)[keys.at(-1)] = value));
  if (++changes % 10 === 0) state = history.pop();
}
console.log(changes, JSON.stringify(state));
