import { parseColumn, toFixed } from "../../../../npm/esm/convert/mod.js";
import { Exact } from "../../../../npm/esm/numeric/mod.js";
import { amounts } from "./_input.mjs";

const column = parseColumn(amounts, { locale: "de" });
if (!column.ok) throw new Error(column.errors[0].message);
console.log(toFixed(Exact.sum(column.values), 2));
