// What the cells of one column say about each other's notation and unit.
import { show } from "../../internal/_message.ts";
import type { Amount } from "./_amount.ts";
import type { Conventions } from "./_conventions.ts";
import { dropInvisible, foldSymbols } from "./_normalize.ts";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./_notation.ts";
import type { Fault } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";
import type { Unit } from "./_units.ts";
import { isPercentage, onlyValue, readingIn, showsPointGroups, valueInLocale } from "./_value.ts";

/** A cell that could be taken apart. Each step below may replace its outcome. */
export interface Cell {
  readonly index: number;
  readonly text: string;
  readonly amount: Amount;
  outcome: number | Fault;
}

/** Gives each cell the value that it has in the locale. */
export function settleByLocale(cells: readonly Cell[], conventions: Conventions): void {
  for (const cell of cells) cell.outcome = valueInLocale(cell.amount, conventions);
  const refused = cells.filter((cell) => !hasValue(cell));
  if (refused.length > 0 && cells.some(({ amount }) => showsPointGroups(amount))) {
    for (const cell of refused) cell.outcome = valueInLocale(cell.amount, conventions, true);
  }
}

/** Gives each cell its value, with the decimal separator of those that have only one reading. */
export function settleByClearCells(cells: readonly Cell[], settings: Settings): void {
  const withPoint: Cell[] = [];
  const withComma: Cell[] = [];
  const unclear: Cell[] = [];
  for (const cell of cells) {
    const byPoint = readingIn(DECIMAL_POINT, cell.amount);
    const byComma = readingIn(DECIMAL_COMMA, cell.amount);
    cell.outcome = onlyValue(byPoint, byComma, settings);
    if (byPoint === byComma) continue;
    if (byComma === null) withPoint.push(cell);
    else if (byPoint === null) withComma.push(cell);
    else unclear.push(cell);
  }

  const [usual, odd] = majorityFirst([withPoint, withComma]);
  if (!usual) return settleByDash(cells, unclear);
  const notation = usual === withPoint ? DECIMAL_POINT : DECIMAL_COMMA;
  for (const cell of unclear) cell.outcome = readingIn(notation, cell.amount)!;
  const separator = show(notation.decimalSeparators[0]);
  markMixed(
    odd ?? [],
    `${separator} as the decimal separator, to agree with ${show(usual[0].text)}`,
  );
}

/** Refuses the cells whose unit is not the column's, and gives that unit as it was written. */
export function settleUnit(cells: readonly Cell[], settings: Settings): string | null {
  const withValue = cells.filter(hasValue);
  const withUnit = withValue.filter(({ amount }) => amount.units.length > 0);
  const [usual, ...others] = majorityFirst(groupByUnit(withUnit));
  if (!usual) return null;
  if (!settings.units) {
    const remedy = "list both in the units option to allow them";
    markMixed(others.flat(), `the unit of ${show(usual[0].text)}; ${remedy}`);
  }

  // A bare number takes the currency of its neighbours, but beside 5% it may mean 5 or 0.05.
  const percentages = withUnit.filter((cell) => hasValue(cell) && isPercentage(cell.amount));
  if (percentages.length > 0) {
    const bare = withValue.filter(({ amount }) => amount.units.length === 0);
    const [more, fewer = []] = majorityFirst([percentages, bare]);
    markMixed(fewer, `${more === bare ? "no" : "a"} percent sign, as in ${show(more[0].text)}`);
  }
  return others.length === 0 ? unitAsWritten(usual[0]) : null;
}

// Beside 12,- the point of 1.234 splits groups. But 12.- is also written where the comma is the
// decimal separator, so a dash never makes a fraction of a cell.
function settleByDash(cells: readonly Cell[], unclear: readonly Cell[]): void {
  if (unclear.length === 0) return;
  for (const notation of [DECIMAL_POINT, DECIMAL_COMMA]) {
    const separator = notation.decimalSeparators[0];
    if (!cells.some((cell) => hasValue(cell) && cell.amount.beforeDash === separator)) continue;
    if (unclear.some(({ amount }) => amount.figure.includes(separator))) continue;
    for (const cell of unclear) cell.outcome = readingIn(notation, cell.amount)!;
  }
}

function groupByUnit(cells: readonly Cell[]): Cell[][] {
  // Once a cell has said "$5 USD", a dollar sign alone means that code.
  const codeOfSymbol = new Map<string, Unit>();
  for (const { amount: { units } } of cells) {
    if (units.length > 1) codeOfSymbol.set(units[1].unit.name, units[0].unit);
  }
  const groups = new Map<string, Cell[]>();
  for (const cell of cells) {
    const { unit } = cell.amount.units[0];
    const { name, codes } = codeOfSymbol.get(unit.name) ?? unit;
    // €, EUR and euro are one unit, since each can stand for that currency only.
    const key = codes.length === 1 ? codes[0] : name;
    const group = groups.get(key);
    if (group) group.push(cell);
    else groups.set(key, [cell]);
  }
  return [...groups.values()];
}

/** The groups that have cells, the largest first. On a tie, the one that starts higher up wins. */
function majorityFirst(groups: readonly Cell[][]): Cell[][] {
  return groups.filter((group) => group.length > 0)
    .sort((a, b) => b.length - a.length || a[0].index - b[0].index);
}

function markMixed(cells: readonly Cell[], expected: string): void {
  for (const cell of cells) cell.outcome = { code: "mixed", expected };
}

function hasValue(cell: Cell): boolean {
  return typeof cell.outcome === "number";
}

// Folding keeps each visible character in its place.
function unitAsWritten({ text, amount }: Cell): string {
  const { written } = amount.units[0];
  const start = foldSymbols(text).indexOf(written);
  return start < 0 ? written : dropInvisible(text).slice(start, start + written.length);
}
