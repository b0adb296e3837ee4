// Adds up the columns of a CSV file, such as a bank's export, to the cent.
//
//   npm start -- total statement.csv --column amount --locale de
import { readFileSync } from "node:fs";
import process from "node:process";
import { CmdLine, Exact, parseColumn, parseNumber, type ParseNumberOptions } from "@plumbline/std";
import { fail, printable } from "../shared/terminal.ts";
import {
  endsWithOwnTotal,
  holdsCurrencies,
  holdsMarks,
  type Warn,
  withoutSummaryRows,
} from "./doubts.ts";
import { decode } from "./encoding.ts";
import { asJson, asText, type Sum } from "./report.ts";
import { isSameName, readTable, type Row, type Table } from "./table.ts";

const SAMPLE = new URL("../statement.csv", import.meta.url);
const FAULTS_SHOWN_FOR_EACH_COLUMN = 5;
const CELLS_AT_A_GLANCE = 200;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const DIGITS_OF_A_NUMBER = 15;
// How a spreadsheet's accounting format shows no amount.
const DASH_ALONE = /^\p{Sc}?\s*\p{Pd}\s*\p{Sc}?$/u;
// It would read as so many quetzals.
const QUARTER = /^Q[1-4]$/;
const NUMBER_AND_WORD = /^[-+]?\d[\d.,]* ?[^\d\s.,]{1,6}\.?$/;
// Only for telling numbers from text, where the sign does not matter.
const USUAL_MARKS = { signs: { CR: 1, DR: 1 } };

export const options = CmdLine.Options.parse([
  {
    triggers: ["-c", "--column"],
    type: "string",
    placeholder: "name",
    description: "Total this column only, and list each bad cell",
  },
  {
    triggers: ["-l", "--locale"],
    type: "string",
    placeholder: "tag",
    validate: (tag: string) => void parseNumber("", { locale: tag }),
    description: "How the numbers are written, such as de or en-IN",
  },
  {
    triggers: ["--units"],
    type: "string",
    isArray: true,
    separator: ",",
    placeholder: "list",
    description: "The only units to allow, such as kg",
  },
  {
    triggers: ["--signs"],
    type: "string",
    placeholder: "minus,plus",
    validate: (marks: string) =>
      marks.split(",").length === 2 || "expected two marks, such as DR,CR",
    description: "The bank's marks for the two signs, such as DR,CR",
  },
  { triggers: ["--json"], type: "none", description: "Print JSON" },
], {
  name: "total",
  description: "Add up the columns of a CSV file, such as a bank's export",
  positionals: [{ name: "file", description: "The CSV file; by default a sample" }],
});

interface Values {
  readonly file?: string;
  readonly column?: string;
  readonly locale?: string;
  readonly units?: readonly string[];
  readonly signs?: string;
  readonly json?: boolean;
}

interface Column {
  /** The header, made unique. */
  readonly name: string;
  readonly header: string;
  readonly cells: readonly string[];
}

export function main(values: Values): void {
  const source = values.file ?? "statement.csv";
  const warn = (message: string) => console.error("%s", printable(`${source}: ${message}`));
  try {
    const { sums, faults } = addUpFile(values, warn);
    if (sums.size > 0) console.log("%s", values.json ? asJson(sums) : asText(sums));
    faults.forEach(warn);
    // Unlike `process.exit`, this lets a long list of faults drain into a pipe.
    if (faults.length > 0) process.exitCode = 1;
  } catch (error) {
    fail(`${source}: ${(error as Error).message}`);
  }
}

function addUpFile(values: Values, warn: Warn) {
  const { file, column: wanted, locale, units } = values;
  const [minus, plus] = values.signs?.split(",") ?? [];
  const reading = { locale, units, signs: values.signs ? { [minus]: -1, [plus]: 1 } : undefined };
  // A cell that this locale refuses is still a number, so its column is reported and not skipped.
  const isNumber = (cell: string) =>
    !QUARTER.test(cell) && (readsAsNumber(cell, USUAL_MARKS) || readsAsNumber(cell, reading));

  const text = decode(readFileSync(file ?? SAMPLE));
  const table = withoutSummaryRows(readTable(text, isNumber, wanted), warn);
  const sums = new Map<string, Sum>();
  const faults: string[][] = [];
  const columns = columnsOf(table);
  const chosen = wanted === undefined
    ? numberColumns(columns, isNumber, warn)
    : columnsNamed(columns, wanted);
  for (const column of chosen) {
    const outcome = addUp(column, table.rows, reading, warn);
    if (!Array.isArray(outcome)) sums.set(column.name, outcome);
    else faults.push(wanted === undefined ? firstFew(outcome, column) : outcome);
  }
  warnOfOtherColumns(columns, chosen, warn);
  return { sums, faults: faults.flat() };
}

function warnOfOtherColumns(columns: Column[], chosen: Column[], warn: Warn): void {
  const hasMinus = ({ cells }: Column) => cells.some((cell) => cell.startsWith("-"));
  for (const { name, cells } of columns) {
    if (holdsCurrencies(cells)) warn(`${name} has several currencies, which the totals mix`);
    if (holdsMarks(cells) && !chosen.some(hasMinus)) {
      warn(`${name} seems to mark debits and credits, which the totals add alike`);
    }
  }
}

function readsAsNumber(cell: string, reading: ParseNumberOptions): boolean {
  const result = parseNumber(cell, reading);
  return result.ok || result.code === "ambiguous" || result.code === "range";
}

function columnsOf({ header, rows }: Table): Column[] {
  const names = new Set<string>();
  return header.cells.map((title, i) => {
    let name = title || `column ${i + 1}`;
    while (names.has(name)) name += ` (column ${i + 1})`;
    names.add(name);
    return { name, header: title, cells: rows.map(({ cells }) => contentOf(cells[i])) };
  });
}

function contentOf(cell = ""): string {
  return DASH_ALONE.test(cell) ? "" : cell;
}

function numberColumns(
  columns: Column[],
  isNumber: (cell: string) => boolean,
  warn: Warn,
): Column[] {
  const chosen = columns.filter(({ name, cells }) => {
    const filled = cells.filter(Boolean);
    if (isMostly(filled, isNumber)) return true;
    if (isMostly(filled, (cell) => NUMBER_AND_WORD.test(cell))) {
      warn(
        `${name} is left out: if its cells end in a unit or a mark, give that to --units or --signs`,
      );
    }
    return false;
  });
  if (chosen.length > 0) return chosen;
  throw new Error(
    `no column of ${listOf(columns)} reads as numbers: give one to --column to see why`,
  );
}

function columnsNamed(columns: Column[], wanted: string): Column[] {
  const chosen = columns.filter(({ name, header }) =>
    isSameName(name, wanted) || isSameName(header, wanted)
  );
  if (chosen.length > 0) return chosen;
  throw new Error(
    `there is no column ${JSON.stringify(wanted)}: the header has ${listOf(columns)}`,
  );
}

function listOf(columns: Column[]): string {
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

/** The column's sum, or a message for each of its faults. */
function addUp(
  { name, cells }: Column,
  rows: readonly Row[],
  reading: ParseNumberOptions,
  warn: Warn,
): Sum | string[] {
  const result = parseColumn(cells, reading);
  if (!result.ok) {
    return result.errors.map(({ index, message }) =>
      `line ${rows[index].line}, ${name}: ${message}`
    );
  }
  const numbers = result.values.filter((value) => value !== null);
  const total = totalOf(numbers, (message) => warn(`${name}: ${message}`));
  if (total === null) return [`${name}: the total has more digits than a number holds`];
  if (endsWithOwnTotal(numbers, total)) {
    warn(`${name}: the last value is the sum of the others; if it is a total, remove its row`);
  }
  return { count: numbers.length, total, unit: result.unit };
}

/** The exact sum if a number holds it, else a rounded one if that keeps the cents, else `null`. */
function totalOf(numbers: readonly number[], warn: Warn): number | null {
  try {
    return Exact.sum(numbers);
  } catch {
    // Programs export such values as 0.30000000000000004.
    const size = numbers.reduce((sum, number) => sum + Math.abs(number), 0);
    const digits = DIGITS_OF_A_NUMBER - Math.ceil(Math.log10(size));
    if (digits < 2) return null;
    warn(`the total is rounded to ${digits} decimal places, since a number holds no more`);
    return Exact.sum(numbers, { digits });
  }
}

function firstFew(faults: string[], { name }: Column): string[] {
  const hidden = faults.length - FAULTS_SHOWN_FOR_EACH_COLUMN;
  if (hidden <= 0) return faults;
  const rest = `${name}: ${hidden} more; --column ${JSON.stringify(name)} lists them all`;
  return [...faults.slice(0, FAULTS_SHOWN_FOR_EACH_COLUMN), rest];
}

if (import.meta.main) main(CmdLine.run(options));
