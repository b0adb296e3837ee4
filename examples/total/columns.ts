// Which columns of a table are amounts.
import { isSameName } from "./header.ts";
import { isSameSize, type Reader, type Warn } from "./reader.ts";
import type { Table } from "./table.ts";

export interface Column {
  /** The header, made unique. */
  readonly name: string;
  readonly header: string;
  readonly cells: readonly string[];
}

const CELLS_AT_A_GLANCE = 200;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const NUMBER_AND_WORD = /^[-+]?\d[\d.,]* ?[^\d\s.,]{1,6}\.?$/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}?]/u;
const DIGITS = /^\d+$/;
const DATE_IN_DIGITS = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(\d{4}|\d{6})?$/;
// No amount is written with a leading zero, or with so many digits and no separator.
const SURELY_AN_ID = /^(0\d+|\d{13,})$/;
const SHORTEST_ID = 4;
const FEWEST_TO_BE_NUMBERED = 5;
const BALANCE_NAME = /balance|saldo|solde|kontostand/i;
// Entries of one day are often out of order.
const SHARE_THAT_MUST_AGREE = 0.75;

export function columnsOf({ header, rows }: Table): Column[] {
  const names = new Set<string>();
  return header.cells.map((title, i) => {
    let name = title || `column ${i + 1}`;
    while (names.has(name)) name += ` (column ${i + 1})`;
    names.add(name);
    return { name, header: title, cells: rows.map(({ cells }) => cells[i] ?? "") };
  });
}

/** The columns with this name, or else the one with this number. */
export function columnsNamed(columns: Column[], wanted: string): Column[] {
  const chosen = columns.filter(({ name, header }) =>
    isSameName(name, wanted) || isSameName(header, wanted)
  );
  if (chosen.length > 0) return chosen;
  if (DIGITS.test(wanted) && columns[Number(wanted) - 1]) return [columns[Number(wanted) - 1]];
  throw new Error(
    `there is no column ${JSON.stringify(wanted)}: the header has ${namesOf(columns)}`,
  );
}

/** The columns of numbers, without those whose sum would mean nothing. */
export function amountColumns(columns: Column[], reader: Reader, warn: Warn): Column[] {
  const chosen = new Set(columns.filter((column) => holdsNumbers(column, reader, warn)));
  const rules = [["dates", holdsDates], ["ids", holdsIds], ["a balance", holdsBalance]] as const;
  for (const [content, holds] of rules) {
    for (const column of chosen) {
      if (!holds(column, [...chosen].filter((other) => other !== column), reader)) continue;
      warn(`${column.name} is left out, since it seems to hold ${content}; --column totals it`);
      chosen.delete(column);
    }
  }
  if (chosen.size > 0) return [...chosen];
  throw new Error(
    `no column of ${namesOf(columns)} reads as amounts: give one to --column to see why`,
  );
}

function holdsNumbers({ name, cells }: Column, reader: Reader, warn: Warn): boolean {
  // An empty cell, or an accountant's dash, says nothing either way.
  const filled = cells.filter((cell) => LETTER_OR_DIGIT.test(cell));
  if (isMostly(filled, reader.isNumber)) return true;
  if (isMostly(filled, (cell) => NUMBER_AND_WORD.test(cell))) {
    warn(
      `${name} is left out: if its cells end in a unit or a mark, give that to --units or --signs`,
    );
  }
  return false;
}

function holdsDates({ cells }: Column): boolean {
  return cells.every((cell) => cell === "" || DATE_IN_DIGITS.test(cell));
}

function holdsIds({ cells }: Column, others: Column[]): boolean {
  const filled = cells.filter(Boolean);
  if (isMostly(filled, (cell) => SURELY_AN_ID.test(cell))) return true;
  // Whole amounts may look like ids too, so these rules need a likelier amount beside them.
  const isBare = (cell: string) => cell === "" || DIGITS.test(cell);
  if (!filled.every(isBare) || others.every((other) => other.cells.every(isBare))) return false;
  const { length } = filled[0];
  const isNumbered = filled.length >= FEWEST_TO_BE_NUMBERED &&
    filled.every((cell, i) => Math.abs(Number(cell) - Number(filled[0])) === i);
  return isNumbered || (length >= SHORTEST_ID && filled.every((cell) => cell.length === length));
}

/** From row to row, a balance changes by an amount beside it. The newest row may come first. */
function holdsBalance(column: Column, others: Column[], reader: Reader): boolean {
  if (others.length === 0) return false;
  if (BALANCE_NAME.test(column.header)) return others.some((o) => !BALANCE_NAME.test(o.header));
  const glanceAt = ({ cells }: Column) => reader.valuesOf(cells.slice(0, CELLS_AT_A_GLANCE));
  const balances = glanceAt(column);
  const amounts = others.map(glanceAt);
  const changes = balances.slice(1).map((balance, i) => (balance ?? NaN) - (balances[i] ?? NaN));
  // One change could agree by chance, unless the numbers have cents.
  const isTelling = changes.length > 1 || column.cells.some((cell) => /[.,]\d/.test(cell));
  return isTelling && changes.length > 0 && [0, 1].some((lag) => {
    const agreeing = changes.filter((change, i) =>
      amounts.some((values) => isSameSize(change, values[i + lag] ?? 0))
    );
    return agreeing.length >= SHARE_THAT_MUST_AGREE * changes.length;
  });
}

function namesOf(columns: Column[]): string {
  return columns.map(({ name }) => JSON.stringify(name.slice(0, 40))).join(", ");
}

/** Whether at least half of the cells pass. */
function isMostly(cells: readonly string[], passes: (cell: string) => boolean): boolean {
  if (cells.length > CELLS_AT_A_GLANCE) {
    // A glance saves reading a million cells. Steps of the golden ratio follow no row pattern.
    const glance = Array.from(
      { length: CELLS_AT_A_GLANCE },
      (_, i) => cells[Math.floor(((i * GOLDEN_RATIO) % 1) * cells.length)],
    );
    if (glance.every(passes)) return true;
    if (!glance.some(passes)) return false;
  }
  return cells.length > 0 && 2 * cells.filter(passes).length >= cells.length;
}
