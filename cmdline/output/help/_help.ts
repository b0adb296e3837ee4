// The sections of help, and their layout.
import { impliedScope, type Scope, visibleCommands } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { builtInOptions, isVisibleOption } from "../_options.ts";
import { plain } from "../_plain.ts";
import { cellsOf } from "./_cells.ts";
import { argumentTerms, commandRow, optionRow, positionalRow, type Row } from "./_rows.ts";
import { wrap, wrapLine } from "./_wrap.ts";

const INDENT = "  ";
const GAP = 2;
// Descriptions start in one column, within these bounds. Below a longer term they start a new line.
const MIN_COLUMN = 6;
const MAX_COLUMN = 36;
// On a screen narrower than this, every description goes beneath its term.
const NARROW = 60;

interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
}

export function helpText(scope: Scope, width = 80): string {
  const { program, path } = scope;
  const { name, description, aliases = [], examples = [], epilogue = "" } = program;
  const usage = ["Usage:", name ?? "program", ...path, "[options]", ...argumentTerms(scope)];
  const sections = sectionsOf(scope).filter(({ rows }) => rows.length > 0);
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

function sectionsOf(scope: Scope): Section[] {
  const { slots, own, positionals } = scope;
  const optionRows = (options: readonly Slot[], level = scope) =>
    options.filter(isVisibleOption).map((slot) => optionRow(level, slot));

  const groups = new Map<string, Slot[]>([["Options", []]]);
  for (const slot of [...own, ...builtInOptions(scope)]) {
    const title = slot.definition.group || "Options";
    if (!groups.has(title)) groups.set(title, []);
    groups.get(title)!.push(slot);
  }

  const implied = impliedScope(scope);
  const impliedName = implied.path.slice(scope.path.length).join(" ");
  const ofDefault = implied.slots.slice(slots.length);
  return [
    { title: "Commands", rows: visibleCommands(scope).map(([, each]) => commandRow(scope, each)) },
    { title: "Arguments", rows: positionals.map(({ slot }) => positionalRow(scope, slot)) },
    ...[...groups].map(([title, options]) => ({ title, rows: optionRows(options) })),
    {
      title: `Options of ${impliedName}, the default command`,
      rows: implied.program.hidden ? [] : optionRows(ofDefault, implied),
    },
    { title: "Global options", rows: optionRows(slots.slice(0, slots.length - own.length)) },
  ];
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
