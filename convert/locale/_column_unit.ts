// What the cells of one column say about each other's unit.
import { show } from "../../internal/_message.ts";
import { amountAt, type Cells, type Column, majorityFirst, markMixed } from "./_column.ts";
import { dropInvisible, foldSymbols } from "./_normalize.ts";
import { identityOf, PERCENT, type Unit } from "./_units.ts";

/** Refuses the cells whose unit is not the column's, and gives that unit as it was written. */
export function settleUnit(column: Column): string | null {
  const [usual, ...others] = majorityFirst(groupByUnit(column));
  if (!usual) return null;
  if (!column.settings.units) {
    const remedy = "list both in the units option to allow them";
    markMixed(column, others.flat(), `the unit of ${show(column.texts[usual[0]])}; ${remedy}`);
  }

  // A bare number takes the currency of its neighbours, but beside 5% it may mean 5 or 0.05.
  const bare = cellsWithValue(column, "");
  const [more, fewer] = majorityFirst([cellsWithValue(column, PERCENT.name), bare]);
  if (fewer) {
    const example = show(column.texts[more[0]]);
    markMixed(column, fewer, `${more === bare ? "no" : "a"} percent sign, as in ${example}`);
  }
  return others.length === 0 ? unitAsWritten(column, usual[0]) : null;
}

function groupByUnit(column: Column): Cells[] {
  const spellings = [...column.cellsByUnit.keys()]
    .filter((names) => names !== "")
    .map((names) => cellsWithValue(column, names))
    .filter((cells) => cells.length > 0)
    .sort((a, b) => a[0] - b[0])
    .map((cells) => ({ cells, units: amountAt(column, cells[0]).units.map(({ unit }) => unit) }));

  // Once a cell has said "$5 USD", a dollar sign alone means that code.
  const codeOfSymbol = new Map<string, Unit>();
  for (const { units: [code, symbol] } of spellings) {
    if (symbol) codeOfSymbol.set(symbol.name, code);
  }
  const groups = new Map<string, Cells>();
  for (const { cells, units: [unit] } of spellings) {
    const identity = identityOf(codeOfSymbol.get(unit.name) ?? unit);
    groups.set(identity, groups.get(identity)?.concat(cells) ?? cells);
  }
  return [...groups.values()];
}

function cellsWithValue({ cellsByUnit, faults }: Column, unitNames: string): Cells {
  const cells = cellsByUnit.get(unitNames) ?? [];
  return faults.size === 0 ? cells : cells.filter((index) => !faults.has(index));
}

// Folding keeps each visible character in its place.
function unitAsWritten(column: Column, index: number): string {
  const text = column.texts[index]!;
  const { written } = amountAt(column, index).units[0];
  const start = foldSymbols(text).indexOf(written);
  return start < 0 ? written : dropInvisible(text).slice(start, start + written.length);
}
