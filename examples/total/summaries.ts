// The rows that are no entries. Counting a total or a balance would add the same money twice.
import { isSameSize, type Reader, type Warn } from "./reader.ts";
import { isDate, isSameRow, type Row } from "./rows.ts";
import type { Table } from "./table.ts";

/** These name no payee. A label that only has one of the words below may, as "Total Energies" does. */
const TOTAL_LABEL =
  /^((sub-?|grand )?totals?|sum|(zwischen|gesamt)?summe|gesamt|totaal|totale):?$/i;
const BALANCE_LABEL = new RegExp(
  "^((opening|closing|beginning|starting|ending|previous) balance\\b" +
    "|balance (brought|carried) forward|(anfangs|end)?saldo:?$|saldo (inicial|anterior|final)$)",
  "i",
);
const SUMMARY_WORD = /total|totaal|\bsum\b|summe|gesamt|balance|saldo|solde|kontostand/i;

export function withoutSummaryRows(table: Table, reader: Reader, warn: Warn): Table {
  const entries = table.rows.filter((row) => {
    const label = plainLabelOf(row);
    if (label) warn(`line ${row.line} is left out, since it is labelled ${JSON.stringify(label)}`);
    const isHeader = isSameRow(row, table.header);
    if (isHeader) warn(`line ${row.line} is left out, since it repeats the header`);
    return !label && !isHeader;
  });
  const mayHaveTotals = entries.some(({ cells }) => cells.some((cell) => SUMMARY_WORD.test(cell)));
  return { ...table, rows: mayHaveTotals ? withoutTotals(entries, reader, warn) : entries };
}

/** A label that leaves no doubt. After a date, "Total" could be a petrol station. */
function plainLabelOf({ cells }: Row): string | undefined {
  const first = cells.find(Boolean)!;
  return TOTAL_LABEL.test(first) ? first : cells.find((cell) => BALANCE_LABEL.test(cell));
}

/** Leaves out each row whose label suggests a total, if its numbers agree. */
function withoutTotals(rows: readonly Row[], reader: Reader, warn: Warn): Row[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from(
    { length: width },
    (_, i) => reader.valuesOf(rows.map(({ cells }) => cells[i] ?? "")),
  );
  // The sums of the columns from the top, and since the last subtotal.
  const overall = columns.map(() => 0);
  const section = columns.map(() => 0);
  return rows.filter((row, index) => {
    const values = columns.map((column) => column[index] ?? 0);
    const label = row.cells.find((cell) => SUMMARY_WORD.test(cell));
    // A second payment to the same payee would equal the sum of the one above it.
    const mayBeTotal = label !== undefined && (index > 1 || !row.cells.some(isDate));
    const isSum = (value: number) => [...overall, ...section].some((sum) => isSameSize(value, sum));
    if (mayBeTotal && values.some(isSum)) {
      warn(
        `line ${row.line} is left out, since ${JSON.stringify(label)} adds up the rows above it`,
      );
      section.fill(0);
      return false;
    }
    if (label && (index === 0 || index === rows.length - 1 || TOTAL_LABEL.test(label))) {
      warn(
        `line ${row.line} stays in, though ${JSON.stringify(label)} may be a total or a balance`,
      );
    }
    values.forEach((value, i) => {
      overall[i] += value;
      section[i] += value;
    });
    return true;
  });
}
