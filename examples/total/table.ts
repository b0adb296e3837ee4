// From CSV text to a table: finds the delimiter, and where the data starts.
import { findHeader, type IsNumber } from "./header.ts";
import type { Warn } from "./reader.ts";
import { readRows, type Row } from "./rows.ts";

/** The header, and the rows below it that are not empty. A missing header has only empty cells. */
export interface Table {
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
}

// The comma is last, because it also stands inside the numbers of a file with semicolons.
const DELIMITERS = ["\t", ";", "|", ","];
const NOT_A_COMMA = /[\t;|]/;
// `decode` lets no such character through, so each line stays one cell.
const NO_DELIMITER = "\0";
const ROWS_TO_JUDGE_BY = 200;
// A year, or a name such as P1, is as likely to head a column as to stand in one.
const NUMBER_OR_NAME = /^((19|20)\d\d|\p{L}\d\d?)$/u;
// Excel's way to name the delimiter. It is dropped as a title would be.
const DELIMITER_LINE = /^"?sep=.?"?$/im;

/** `knownName` is that of a column, which helps to tell the header from a title. */
export function readTable(file: string, isNumber: IsNumber, warn: Warn, knownName?: string): Table {
  const text = file.replace(DELIMITER_LINE, "");
  if (text.trim() === "") throw new Error("the file is empty");
  const isValue = (cell: string) => isNumber(cell) && !NUMBER_OR_NAME.test(cell);
  const { delimiter, header: found } = findLayout(text, isValue, knownName);
  const isNamed = found.cells.some(Boolean);
  const rows = readRows(text, isNamed ? found.line : found.line + 1, { delimiter });
  const header = isNamed ? rows.shift()! : found;
  if (rows.length === 0) {
    throw new Error(`there are no rows below the header on line ${header.line}`);
  }
  if (!isNamed) warn("there is no header, so the columns go by their numbers");
  const skipped = glanceAt(text, delimiter)
    .filter(({ line, cells }) => line < header.line && cells.some(isValue));
  for (const { line } of skipped) warn(`line ${line} is left out, since it is above the header`);
  return { delimiter, header, rows };
}

/** An unquoted 1,234.50 is two cells, and would move the rest of its row to the wrong columns. */
export function checkWidths({ delimiter, header, rows }: Table): void {
  const named = header.cells.length;
  // Some programs end each row but the header with a delimiter.
  const endInDelimiter = rows.slice(0, ROWS_TO_JUDGE_BY).every(({ cells }) => cells.length > named);
  const wide = rows.find(({ cells }) =>
    cells.length > named && (!endInDelimiter || cells.slice(named).some(Boolean))
  );
  if (!wide) return;
  const model = header.cells.some(Boolean) ? `the header on line ${header.line} has` : "most have";
  throw new Error(
    `line ${wide.line} has ${wide.cells.length} cells, and ${model} ${named}: ` +
      `put quotes around each cell that holds ${JSON.stringify(delimiter)}`,
  );
}

/** The start of the table, by the delimiter that gives the most rows of one width; else one column. */
function findLayout(text: string, isNumber: IsNumber, knownName?: string): Table {
  const lines = glanceAt(text, NO_DELIMITER);
  // Without a header, a comma may stand inside a number, alone on its line or among other cells.
  const hasOtherReading = ({ cells: [line] }: Row) => isNumber(line) || NOT_A_COMMA.test(line);
  const isCommaInDoubt = 2 * lines.filter(hasOtherReading).length >= lines.length;
  const layouts = DELIMITERS.flatMap((delimiter) => {
    const rows = glanceAt(text, delimiter);
    const header = findHeader(rows, isNumber, knownName);
    if (header && header.cells.length > 1) return below(header, rows, delimiter);
    const blank = delimiter === "," && isCommaInDoubt ? undefined : blankHeaderFor(rows, isNumber);
    return blank && blank.cells.length > 1 ? below(blank, rows, delimiter) : [];
  });
  const fit = ({ header, rows }: Table) =>
    rows.filter(({ cells }) => cells.length === header.cells.length).length;
  if (layouts.length > 0) return layouts.sort((a, b) => fit(b) - fit(a))[0];

  const header = findHeader(lines, isNumber, knownName) ??
    (text.includes(",") ? undefined : blankHeaderFor(lines, isNumber));
  if (header) return below(header, lines, NO_DELIMITER);
  throw new Error("there is no header: add a first line that names the columns");
}

/** A header without names, just above the first number, and as wide as most rows with one. */
function blankHeaderFor(rows: readonly Row[], isNumber: IsNumber): Row | undefined {
  const data = rows.filter(({ cells }) => cells.some(isNumber));
  if (data.length === 0) return undefined;
  const width = data.map(({ cells }) => cells.length).sort((a, b) => a - b)[(data.length - 1) >> 1];
  const first = rows.find((row) => row === data[0] || row.cells.length === width)!;
  return { line: first.line - 1, cells: Array(width).fill("") };
}

function below(header: Row, rows: readonly Row[], delimiter: string): Table {
  return { delimiter, header, rows: rows.filter(({ line }) => line > header.line) };
}

/** The first rows. Quotes are out of place under a wrong delimiter, so it reports no fault. */
function glanceAt(text: string, delimiter: string): Row[] {
  return readRows(text, 1, {
    delimiter,
    to: ROWS_TO_JUDGE_BY,
    relax_quotes: true,
    rtrim: false,
    skip_records_with_error: true,
  });
}
