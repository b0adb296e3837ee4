// Adds up the columns of a CSV file, such as a bank's export, to the cent.
//
//   npm start -- total statement.csv --column amount --locale de
import { readFileSync } from "node:fs";
import process from "node:process";
import { CmdLine, parseNumber } from "@plumbline/std";
import { fail, printable } from "../shared/terminal.ts";
import { amountColumns, type Column, columnsNamed, columnsOf } from "./columns.ts";
import { warnOfOtherColumns } from "./doubts.ts";
import { decode } from "./encoding.ts";
import { readerFor, type Warn } from "./reader.ts";
import { asJson, asText } from "./report.ts";
import { addUp, type Sum } from "./sum.ts";
import { withoutSummaryRows } from "./summaries.ts";
import { checkWidths, readTable } from "./table.ts";

const SAMPLE = new URL("../statement.csv", import.meta.url);
const FAULTS_SHOWN_FOR_EACH_COLUMN = 5;

export const options = CmdLine.Options.parse([
  {
    triggers: ["-c", "--column"],
    type: "string",
    placeholder: "name",
    description: "Total only the column with this name or number, and list each bad cell",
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

type Values = CmdLine.Values<typeof options>;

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
  const notation = { locale, units, signs: values.signs ? { [minus]: -1, [plus]: 1 } : undefined };
  const reader = readerFor(notation);

  const text = decode(readFileSync(file ?? SAMPLE));
  const table = withoutSummaryRows(readTable(text, reader.isNumber, warn, wanted), reader, warn);
  checkWidths(table);
  const columns = columnsOf(table);
  const chosen = wanted === undefined
    ? amountColumns(columns, reader, warn)
    : columnsNamed(columns, wanted);

  const sums = new Map<string, Sum>();
  const faults: string[][] = [];
  for (const column of chosen) {
    const outcome = addUp(column, table.rows, notation, warn);
    if (!Array.isArray(outcome)) sums.set(column.name, outcome);
    else faults.push(wanted === undefined ? firstFew(outcome, column) : outcome);
  }
  warnOfOtherColumns(columns, chosen, warn);
  return { sums, faults: faults.flat() };
}

function firstFew(faults: string[], { name }: Column): string[] {
  const hidden = faults.length - FAULTS_SHOWN_FOR_EACH_COLUMN;
  if (hidden <= 0) return faults;
  const rest = `${name}: ${hidden} more; --column ${JSON.stringify(name)} lists them all`;
  return [...faults.slice(0, FAULTS_SHOWN_FOR_EACH_COLUMN), rest];
}

if (import.meta.main) main(CmdLine.run(options));
