// From CSV text to a table: finds the delimiter and the header, and keeps each row's line number.
import { type CsvError, type Options, parse } from "csv-parse/sync";

/** One record of the file. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The header, and the rows below it that are not empty. */
export interface Table {
  readonly header: Row;
  readonly rows: readonly Row[];
}

/** The start of the file, as one delimiter splits it. */
interface Layout extends Table {
  readonly delimiter: string;
}

type IsNumber = (cell: string) => boolean;

// The comma is last, because it also stands inside the numbers of a file with semicolons.
const DELIMITERS = ["\t", ";", "|", ","];
const DELIMITER_OR_QUOTE = /[\t;|,"]/;
// `decode` lets no such character through, so each line stays one cell.
const NO_DELIMITER = "\0";
const ROWS_TO_JUDGE_BY = 200;
// A year, or a name such as P1, is as likely to head a column as to stand in one.
const NUMBER_OR_NAME = /^((19|20)\d\d|\p{L}\d\d?)$/u;
const USUAL_NAME = /^(amount|price|value|betrag|preis|montant|importe)$/i;
const DATE = /^\d+[-./]\d+[-./]\d+/;
// Excel's way to name the delimiter. It is dropped as a title would be.
const DELIMITER_LINE = /^"?sep=.?"?$/im;

/** `knownName` is that of a column, which helps to tell the header from a title. */
export function readTable(file: string, isNumber: IsNumber, knownName?: string): Table {
  const text = file.replace(DELIMITER_LINE, "");
  if (text.trim() === "") throw new Error("the file is empty");
  const isValue = (cell: string) => isNumber(cell) && !NUMBER_OR_NAME.test(cell);
  const layout = findLayout(text, isValue, knownName);
  const [header, ...rows] = readRows(text, layout.header.line, { delimiter: layout.delimiter });
  if (rows.length === 0) {
    throw new Error(`there are no rows below the header on line ${header.line}`);
  }
  checkWidths(rows, layout);
  return { header, rows };
}

/** Whether two names differ at most in letter case and spacing. */
export function isSameName(first: string, second: string): boolean {
  const fold = (name: string) => name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
  return fold(first) === fold(second);
}

/** The layout in which the most rows are as wide as a header of several cells; else one column. */
function findLayout(text: string, isNumber: IsNumber, knownName?: string): Layout {
  const layoutWith = (delimiter: string): Layout[] => {
    // Quotes are out of place under a wrong delimiter. The full reading reports the real faults.
    const options = {
      delimiter,
      to: ROWS_TO_JUDGE_BY,
      relax_quotes: true,
      rtrim: false,
      skip_records_with_error: true,
    };
    const rows = readRows(text, 1, options);
    const header = findHeader(rows, isNumber, knownName);
    return header
      ? [{ delimiter, header, rows: rows.filter(({ line }) => line > header.line) }]
      : [];
  };
  const fit = ({ header, rows }: Layout) =>
    rows.filter(({ cells }) => cells.length === header.cells.length).length;

  const layouts = DELIMITERS.flatMap(layoutWith).filter(({ header }) => header.cells.length > 1);
  const layout = layouts.sort((a, b) => fit(b) - fit(a))[0] ?? layoutWith(NO_DELIMITER)[0];
  // As one column, a line such as "Tea,3.50" would pass for a name.
  const isData = layout?.delimiter === NO_DELIMITER &&
    layout.header.cells[0].split(DELIMITER_OR_QUOTE).some(isNumber);
  if (!layout || isData) {
    throw new Error("there is no header: add a first line that names the columns");
  }
  return layout;
}

/** The fullest row without a number above the data. Titles and account details have fewer cells. */
function findHeader(rows: readonly Row[], isNumber: IsNumber, knownName?: string): Row | undefined {
  const hasNumber = ({ cells }: Row) => cells.some(isNumber);
  const [firstOfData] = fullest(rows.filter(hasNumber));
  const above = rows.filter(({ line }) => line < (firstOfData?.line ?? Infinity));
  // A row with a date where the data has one is data too, whose amount is bad or missing.
  const isDated = ({ cells }: Row) =>
    cells.some((cell, i) => DATE.test(cell) && DATE.test(firstOfData?.cells[i] ?? ""));
  const candidates = fullest(above.filter((row) => !hasNumber(row) && !isDated(row)));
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

function fullest(rows: readonly Row[]): Row[] {
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const most = Math.max(...rows.map(filled));
  return rows.filter((row) => filled(row) === most);
}

/** The rows from a line on, without the empty ones. */
function readRows(text: string, firstLine: number, options: Options): Row[] {
  let start = 0;
  for (let line = 1; line < firstLine; line++) start = text.indexOf("\n", start) + 1;

  const rows: Row[] = [];
  let line = firstLine;
  for (const cells of parseRecords(text.slice(start), firstLine, options)) {
    const row = { line, cells };
    line++;
    for (let i = 0; i < cells.length; i++) {
      if (cells[i].includes("\n")) line += cells[i].split("\n").length - 1;
      cells[i] = cells[i].trim();
    }
    if (cells.some(Boolean)) rows.push(row);
  }
  return rows;
}

function parseRecords(text: string, firstLine: number, options: Options): string[][] {
  try {
    return parse(text, {
      record_delimiter: "\n",
      relax_column_count: true,
      ltrim: true,
      rtrim: true,
      ...options,
    });
  } catch (error) {
    const { code, lines } = error as CsvError;
    // A quote inside a cell, as in 5" nails, is harmless.
    if (code === "INVALID_OPENING_QUOTE") {
      return parseRecords(text, firstLine, { ...options, relax_quotes: true });
    }
    if (!code?.includes("QUOTE")) throw error;
    throw new Error(
      `a quoted cell is not closed properly, on or above line ${firstLine + Number(lines) - 1}`,
    );
  }
}

// An unquoted 1,234.50 is two cells, and would move the rest of its row to the wrong columns.
function checkWidths(rows: readonly Row[], layout: Layout): void {
  const named = layout.header.cells.length;
  // Some programs end each row but the header with a delimiter.
  const allowed = layout.rows.every(({ cells }) => cells.length > named) ? Infinity : named;
  const wide = rows.find(({ cells }) =>
    cells.length > named && (cells.length > allowed || cells.slice(named).some(Boolean))
  );
  if (!wide) return;
  throw new Error(
    `line ${wide.line} has ${wide.cells.length} cells, and the header on line ${layout.header.line} has ${named}: ` +
      `put quotes around each cell that holds ${JSON.stringify(layout.delimiter)}`,
  );
}
