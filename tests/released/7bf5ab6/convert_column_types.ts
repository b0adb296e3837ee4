import assert from "node:assert/strict";
import {
  parseColumn,
  type ParseColumnError,
  type ParseColumnResult,
  type ParseNumberOptions,
  toBytes,
  toMilliseconds,
} from "@plumbline/std";

const advice: Record<ParseColumnError["code"], string> = {
  invalid: "retype it",
  ambiguous: "choose a locale",
  range: "too large",
  mixed: "unlike the others",
};

function summarize(column: ParseColumnResult): string {
  if (!column.ok) return column.errors.map(({ code }) => advice[code]).join();
  const values: (number | null)[] = column.values;
  const unit: string | null = column.unit;
  values.push(1);
  return `${values.length} ${unit}`;
}

const bank: ParseNumberOptions = { locale: undefined, units: ["€"] as const, signs: { S: -1 } };
const rows: { amount?: string }[] = [{ amount: "5 €" }, {}];
export const column = parseColumn(rows.map((row) => row.amount), bank);
assert.equal(summarize(column), "3 €");
assert.equal(summarize(parseColumn(["1.234"])), "choose a locale");

const readers: Record<string, (input: unknown) => number | null> = { toBytes, toMilliseconds };
assert.equal(readers.toMilliseconds("2s"), 2000);
