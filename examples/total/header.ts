// Tells the header from the titles and account details above it, and from the data below.
import { isDate, isSameRow, type Row } from "./rows.ts";

export type IsNumber = (cell: string) => boolean;

const USUAL_NAME = /^(amount|price|value|betrag|preis|montant|importe)$/i;

/** Whether two names differ at most in letter case and spacing. */
export function isSameName(first: string, second: string): boolean {
  const fold = (name: string) => name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
  return fold(first) === fold(second);
}

/** The fullest row without a number above the data. Titles and account details have fewer cells. */
export function findHeader(
  rows: readonly Row[],
  isNumber: IsNumber,
  knownName?: string,
): Row | undefined {
  const withNumbers = rows.filter(({ cells }) => cells.some(isNumber));
  const [firstOfData] = fullest(withoutDetails(withNumbers, rows));
  // A row with a date where the data has one is data too, whose amount is bad or missing.
  const isDated = ({ cells }: Row) =>
    cells.some((cell, i) => isDate(cell) && isDate(firstOfData?.cells[i]));
  const above = rows.filter((row) =>
    row.line < (firstOfData?.line ?? Infinity) && !withNumbers.includes(row) && !isDated(row)
  );
  const candidates = fullest(above)
    .filter((row, i, all) => all.findIndex((other) => isSameRow(other, row)) === i);
  const named = candidates.find(({ cells }) =>
    knownName !== undefined && cells.some((cell) => isSameName(cell, knownName))
  );
  if (named) return named;

  // Among equals the first may be a title, or the second a row with a bad cell. The first is the
  // safer guess, since the bad cell is then reported, unless a later one is set apart as a header.
  const isGap = (line: number) => line > rows[0].line && !rows.some((row) => row.line === line);
  const isSetApart = ({ line, cells }: Row) =>
    (isGap(line - 1) && !isGap(line + 1)) || cells.some((cell) => USUAL_NAME.test(cell));
  return candidates.find(isSetApart) ?? candidates[0];
}

/** A few rows with numbers above a full row of names are the account's details, however wide. */
function withoutDetails(withNumbers: Row[], rows: readonly Row[]): Row[] {
  const middle = withNumbers[withNumbers.length >> 1];
  const names = middle &&
    rows.find((row) =>
      row.line < middle.line && filledIn(row) >= filledIn(middle) &&
      !withNumbers.includes(row) && !row.cells.some(isDate)
    );
  return names ? withNumbers.filter(({ line }) => line > names.line) : withNumbers;
}

function fullest(rows: readonly Row[]): Row[] {
  const most = Math.max(...rows.map(filledIn));
  return rows.filter((row) => filledIn(row) === most);
}

function filledIn({ cells }: Row): number {
  return cells.filter(Boolean).length;
}
