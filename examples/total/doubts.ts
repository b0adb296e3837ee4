// What could make a total mislead, although each of its cells reads as a number.
import { parseNumber } from "@plumbline/std";
import type { Table } from "./table.ts";

export type Warn = (message: string) => void;

const SUM_LABEL = /^((sub-?|grand )?totals?|sum|(zwischen|gesamt)?summe|gesamt|totaal|totale):?$/i;
const BALANCE_LABEL = /^((opening|closing) balance|(anfangs|end)?saldo):?$/i;
const CURRENCY_CODE = /^[A-Z]{3}$/;
const BANK_MARK = /^(C|D|S|H|CR|DR|credit|debit|soll|haben|af|bij)$/i;
// Among so few numbers, as in 10, 20 and 30, the last is often the sum by chance.
const MOST_FOR_CHANCE = 3;

/** Counting a spreadsheet's own totals, or a bank's balances, would add the same money twice. */
export function withoutSummaryRows({ header, rows }: Table, warn: Warn): Table {
  const kept = rows.filter(({ line, cells }) => {
    const label = cells.find(Boolean)!;
    if (!SUM_LABEL.test(label) && !BALANCE_LABEL.test(label)) return true;
    warn(`line ${line} is left out, since it is labelled ${JSON.stringify(label)}`);
    return false;
  });
  return { header, rows: kept };
}

/** Whether the last number is the sum of those above it, under no label that is known here. */
export function endsWithOwnTotal(numbers: readonly number[], total: number): boolean {
  return numbers.length > MOST_FOR_CHANCE && total !== 0 && total === 2 * numbers.at(-1)!;
}

/** Whether a column gives several currencies for the amounts beside it. */
export function holdsCurrencies(cells: readonly string[]): boolean {
  return holdsSeveral(cells, (cell) => CURRENCY_CODE.test(cell) && parseNumber(`1 ${cell}`).ok);
}

/** Whether a column says which of the amounts beside it are debits. */
export function holdsMarks(cells: readonly string[]): boolean {
  return holdsSeveral(cells, (cell) => BANK_MARK.test(cell));
}

function holdsSeveral(cells: readonly string[], isOfKind: (cell: string) => boolean): boolean {
  const seen = new Set<string>();
  for (const cell of cells) {
    if (cell === "" || seen.has(cell)) continue;
    if (!isOfKind(cell)) return false;
    seen.add(cell);
  }
  return seen.size > 1;
}
