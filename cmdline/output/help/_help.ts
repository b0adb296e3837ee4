// The layout of help.
import type { Scope } from "../../definition/_scope.ts";
import { plain } from "../_plain.ts";
import { cellsOf } from "./_cells.ts";
import { argumentTerms, type Row } from "./_rows.ts";
import { type Section, sectionsOf } from "./_sections.ts";
import { wrap, wrapLine } from "./_wrap.ts";

const INDENT = "  ";
const GAP = 2;
// Descriptions start in one column, within these bounds. Below a longer term they start a new line.
const MIN_COLUMN = 6;
const MAX_COLUMN = 36;
// On a screen narrower than this, every description goes beneath its term.
const NARROW = 60;

export function helpText(scope: Scope, width = 80): string {
  const { program, path } = scope;
  const { name, description, aliases = [], examples = [], epilogue = "" } = program;
  const usage = ["Usage:", name ?? "program", ...path, "[options]", ...argumentTerms(scope)];
  const sections = sectionsOf(scope);
  const column = columnOf(sections, width);

  const paragraphs = [
    wrapLine(plain(usage.join(" ")), width, INDENT.length),
    wrap(description ?? "", width),
    path.length > 0 && aliases.length > 0 ? wrap(`Aliases: ${aliases.join(", ")}`, width) : [],
    ...sections.map(({ title, rows }) => [
      ...wrapLine(plain(title.endsWith(":") ? title : `${title}:`), width),
      ...rows.flatMap((row) => rowLines(row, column, width)),
    ]),
    examples.length > 0
      ? ["Examples:", ...examples.flatMap((each) => exampleLines(each, width))]
      : [],
    wrap(epilogue, width),
  ];
  return paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join(
    "\n\n",
  );
}

/** The column in which descriptions start. */
function columnOf(sections: readonly Section[], width: number): number {
  if (width < NARROW) return MIN_COLUMN;
  let column = MIN_COLUMN;
  for (const { term } of sections.flatMap(({ rows }) => rows)) {
    const needed = INDENT.length + cellsOf(term) + GAP;
    if (needed <= MAX_COLUMN) column = Math.max(column, needed);
  }
  return column;
}

function rowLines({ term, description }: Row, column: number, width: number): string[] {
  const head = wrapLine(INDENT + term, width, INDENT.length);
  const body = wrap(description, width - column);
  const room = column - cellsOf(head[0]);
  if (body.length === 0 || width < NARROW || head.length > 1 || room < GAP) {
    return [...head, ...indented(body, column)];
  }
  return [head[0] + " ".repeat(room) + body[0], ...indented(body.slice(1), column)];
}

function exampleLines(example: { line: string; description?: string }, width: number): string[] {
  // A wrapped command could not be copied and run.
  const command = indented(wrap(example.line, Infinity), INDENT.length);
  return [...command, ...indented(wrap(example.description ?? "", width - MIN_COLUMN), MIN_COLUMN)];
}

function indented(lines: readonly string[], cells: number): string[] {
  return lines.map((line) => line && " ".repeat(cells) + line);
}
