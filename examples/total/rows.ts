// From CSV text to rows, each with its line number.
import { type CsvError, type Options, parse } from "csv-parse/sync";

/** One record of the file. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const DATE = /^\d+[-./]\d+[-./]\d+/;

export const isDate = (cell = ""): boolean => DATE.test(cell);

export function isSameRow(first: Row, second: Row): boolean {
  return first.cells.length === second.cells.length &&
    first.cells.every((cell, i) => cell === second.cells[i]);
}

/** The rows from a line on, without the empty ones. */
export function readRows(text: string, firstLine: number, options: Options): Row[] {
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
