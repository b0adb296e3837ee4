// What the cells of one column say about each other's decimal separator.
import { show } from "../../internal/_message.ts";
import {
  amountAt,
  type Cells,
  type Column,
  majorityFirst,
  markMixed,
  readCells,
  setOutcome,
} from "./_column.ts";
import type { Conventions } from "./_conventions.ts";
import { DECIMAL_COMMA, DECIMAL_POINT, type Notation } from "./_notation.ts";
import type { Fault } from "./_refusal.ts";
import { onlyValue, showsPointGroups, valueIn, valueInLocale } from "./_value.ts";

/** Gives each cell the value that it has in the locale. */
export function readInLocale(column: Column, conventions: Conventions): void {
  readCells(column, (amount) => valueInLocale(amount, conventions));
  if (column.faults.size === 0) return;

  const cells = [...column.cellsByUnit.values()].flat();
  if (!cells.some((index) => showsPointGroups(amountAt(column, index)))) return;
  const refused = cells.filter((index) => column.faults.has(index));
  for (const index of refused) {
    setOutcome(column, index, valueInLocale(amountAt(column, index), conventions, true));
  }
}

/** Gives each cell its value, with the decimal separator of those that have only one reading. */
export function readByClearCells(column: Column): void {
  const withPoint: number[] = [];
  const withComma: number[] = [];
  const unclear: number[] = [];
  const beforeDashes = new Set<string>();
  readCells(column, (amount, index) => {
    const byPoint = valueIn(DECIMAL_POINT, amount);
    const byComma = valueIn(DECIMAL_COMMA, amount);
    if (byPoint !== byComma) {
      if (byPoint !== null && byComma !== null) {
        unclear.push(index);
        // A stand-in, which is replaced below.
        return NaN;
      }
      (byComma === null ? withPoint : withComma).push(index);
    }
    const outcome = onlyValue(byPoint, byComma, column.settings);
    if (amount.beforeDash && typeof outcome === "number") beforeDashes.add(amount.beforeDash);
    return outcome;
  });

  const [usual, odd] = majorityFirst([withPoint, withComma]);
  if (!usual) return settle(column, unclear, notationByDash(column, unclear, beforeDashes));
  const notation = usual === withPoint ? DECIMAL_POINT : DECIMAL_COMMA;
  settle(column, unclear, notation);
  const separator = show(notation.decimalSeparators[0]);
  const example = show(column.texts[usual[0]]);
  markMixed(column, odd ?? [], `${separator} as the decimal separator, to agree with ${example}`);
}

/** Reads the cells that have two readings in the notation. Without one, they are ambiguous. */
function settle(column: Column, unclear: Cells, notation: Notation | undefined): void {
  const outcomeAt = (index: number): number | Fault => {
    const amount = amountAt(column, index);
    if (notation) return valueIn(notation, amount)!;
    const byPoint = valueIn(DECIMAL_POINT, amount);
    return onlyValue(byPoint, valueIn(DECIMAL_COMMA, amount), column.settings);
  };
  for (const index of unclear) setOutcome(column, index, outcomeAt(index));
}

// Beside 12,- the point of 1.234 splits groups. But 12.- is also written where the comma is the
// decimal separator, so a dash never makes a fraction of a cell.
function notationByDash(
  column: Column,
  unclear: Cells,
  beforeDashes: ReadonlySet<string>,
): Notation | undefined {
  return [DECIMAL_POINT, DECIMAL_COMMA].find(({ decimalSeparators: [separator] }) =>
    beforeDashes.has(separator) &&
    !unclear.some((index) => amountAt(column, index).figure.includes(separator))
  );
}
