// `setWith` and a shallow `clone` copy only the objects on the path. Each path is parsed once.
import { clone, isEqual } from "es-toolkit";
import get from "es-toolkit/compat/get";
import setWith from "es-toolkit/compat/setWith";
import toPath from "es-toolkit/compat/toPath";
import { edits, initial } from "./_input.mjs";

let state = initial;
let changes = 0;
const history = [];
for (const [path, value] of edits()) {
  const keys = toPath(path);
  if (isEqual(get(state, keys), value)) continue;
  if (history.push(state) > 100) history.shift();
  state = setWith(clone(state), keys, value, clone);
  if (++changes % 10 === 0) state = history.pop();
}
console.log(changes, JSON.stringify(state));
