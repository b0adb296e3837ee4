import assert from "node:assert/strict";
import { parseColumn, parseNumber } from "@plumbline/std";

const faults = (column) => column.errors.map(({ index, code }) => [index, code]);

assert.deepEqual(parseColumn(["1.234", "7,5 €", "", null, undefined]), {
  ok: true,
  values: [1234, 7.5, null, null, null],
  unit: "€",
});
assert.deepEqual(parseColumn([]), { ok: true, values: [], unit: null });
assert.deepEqual(parseColumn(new Set(["5 EUR", "6 €"])), { ok: true, values: [5, 6], unit: "EUR" });
assert.deepEqual(parseColumn(["1.234"].values(), { locale: "de" }).values, [1234]);
assert.deepEqual(parseColumn(["5 €", "$6"], { units: ["€", "$"] }), {
  ok: true,
  values: [5, 6],
  unit: null,
});
assert.deepEqual(parseColumn(["8.00 DR", "2.00 cr"], { signs: { DR: -1, CR: 1 } }).values, [-8, 2]);
assert.deepEqual([["1"], ["2"]].map(parseColumn).map(({ values }) => values), [[1], [2]]);

assert.deepEqual(faults(parseColumn(["1.5", "2,5", "3,5"])), [[0, "mixed"]]);
assert.deepEqual(faults(parseColumn(["5 €", "6 €", "$7"])), [[2, "mixed"]]);
assert.deepEqual(faults(parseColumn(["5%", "6%", "7"])), [[2, "mixed"]]);
assert.deepEqual(faults(parseColumn(["1.234", "tea"])), [[0, "ambiguous"], [1, "invalid"]]);
assert.deepEqual(Object.keys(parseColumn(["tea"]).errors[0]).sort(), ["code", "index", "message"]);
assert.throws(() => parseColumn("1,2"), TypeError);

assert.equal(parseNumber("2 350,00 руб.").value, 2350);
assert.equal(parseNumber("Rs.500/-").value, 500);
assert.equal(parseNumber("12,-").value, 12);
assert.equal(parseNumber("2.5 kg", { units: ["kg"] }).value, 2.5);
assert.equal(parseNumber("$5", { units: ["€"] }).code, "invalid");
assert.equal(parseNumber("5 CAD", { units: ["USD"] }).code, "invalid");
assert.equal(parseNumber("5%", { units: [] }).code, "invalid");
assert.equal(parseNumber("80.00 DR").code, "invalid");
