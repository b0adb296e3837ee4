// A store that skips an edit which changes nothing, keeps 100 states, and undoes every tenth change.
import { Obj } from "../../../../npm/esm/obj/mod.js";
import { edits, initial } from "./_input.mjs";

let state = initial;
let changes = 0;
const history = [];
for (const [path, value] of edits()) {
  if (Obj.equals(Obj.get(state, path), value)) continue;
  if (history.push(state) > 100) history.shift();
  state = Obj.copyWith(state, path, value);
  if (++changes % 10 === 0) state = history.pop();
}
console.log(changes, JSON.stringify(state));
