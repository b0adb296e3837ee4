// What the cells of one column say about each other's unit.
import { show } from "../../internal/_message.ts";
import type { Amount } from "./_amount.ts";
import {
  amountAt,
  type Column,
  countCell,
  countSpelling,
  emptyTally,
  forEachAmount,
  majorityFirst,
  type Tally,
} from "./_column.ts";
import { dropInvisible, foldSymbols } from "./_normalize.ts";
import { identityOf, PERCENT, type Unit } from "./_units.ts";
import { isPercentage } from "./_value.ts";

/** Refuses the cells whose unit is not the column's, and gives that unit as it was written. */
export function settleUnit(column: Column): string | null {
  const spellings = spellingsWithValue(column);
  const unitOf = unitFinder(column, spellings);
  const byUnit = new Map<string, Tally>();
  for (const { count, first } of spellings) {
    const unit = unitOf(amountAt(column, first));
    const tally = byUnit.get(unit);
    if (tally) tally.count += count;
    else byUnit.set(unit, { count, first });
  }

  const [usual, odd] = majorityFirst(byUnit.values());
  if (!usual) return null;
  if (odd && !column.settings.units) {
    const remedy = "list both in the units option to allow them";
    markMixed(
      column,
      (amount) => amount.units.length > 0 && byUnit.get(unitOf(amount)) !== usual,
      `the unit of ${show(column.texts[usual.first])}; ${remedy}`,
    );
  }
  if (byUnit.has(PERCENT.name)) settlePercentages(column);
  return odd ? null : unitAsWritten(column, usual.first);
}

/** In the order of their first cells. A cell with a fault has no say. */
function spellingsWithValue(column: Column): Tally[] {
  if (column.faults.size === 0 || column.spellings.size === 0) {
    return [...column.spellings.values()];
  }
  const spellings = new Map<string, Tally>();
  forEachValue(column, (amount, index) => countSpelling(spellings, amount, index));
  return [...spellings.values()];
}

// Once a cell has said "$5 USD", a dollar sign alone means that code.
function unitFinder(column: Column, spellings: readonly Tally[]): (amount: Amount) => string {
  const codeOfSymbol = new Map<string, Unit>();
  for (const { first } of spellings) {
    const [code, symbol] = amountAt(column, first).units;
    if (symbol) codeOfSymbol.set(symbol.unit.name, code.unit);
  }
  return ({ units: [{ unit }] }) => identityOf(codeOfSymbol.get(unit.name) ?? unit);
}

// A bare number takes the currency of its neighbours, but beside 5% it may mean 5 or 0.05.
function settlePercentages(column: Column): void {
  const percentages = emptyTally();
  const bare = emptyTally();
  const tallyOf = (amount: Amount) =>
    amount.units.length === 0 ? bare : isPercentage(amount) ? percentages : undefined;
  forEachValue(column, (amount, index) => {
    const tally = tallyOf(amount);
    if (tally) countCell(tally, index);
  });
  const [more, fewer] = majorityFirst([percentages, bare]);
  if (!fewer) return;
  const example = show(column.texts[more.first]);
  const expected = `${more === bare ? "no" : "a"} percent sign, as in ${example}`;
  markMixed(column, (amount) => tallyOf(amount) === fewer, expected);
}

function markMixed(column: Column, isOdd: (amount: Amount) => boolean, expected: string): void {
  forEachValue(column, (amount, index) => {
    if (isOdd(amount)) column.faults.set(index, { code: "mixed", expected });
  });
}

function forEachValue(column: Column, visit: (amount: Amount, index: number) => void): void {
  forEachAmount(column, (amount, index) => {
    if (!column.faults.has(index)) visit(amount, index);
  });
}

// Folding keeps each visible character in its place.
function unitAsWritten(column: Column, index: number): string {
  const text = column.texts[index]!;
  const { written } = amountAt(column, index).units[0];
  const start = foldSymbols(text).indexOf(written);
  return start < 0 ? written : dropInvisible(text).slice(start, start + written.length);
}
