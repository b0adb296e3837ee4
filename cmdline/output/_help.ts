import { escapeControls } from "../../internal/_message.ts";
import type { Scope } from "../definition/_scope.ts";
import type { Slot } from "../definition/_slot.ts";

// Descriptions start in one column, at most this far in. Below a longer term they start a new line.
const MAX_COLUMN = 36;
// On a screen narrower than this, every description goes beneath its term.
const NARROW = 60;

type Row = [term: string, description: string];

export function helpText(
  { program, path, positionals, options, commands }: Scope,
  width = 80,
): string {
  const operands = positionals.map(({ slot }) => slot);
  const usage = [
    "Usage:",
    program.name ?? "program",
    ...path,
    "[options]",
    ...commands.size ? [operands.length ? "[command]" : "<command>"] : [],
    ...operands.map(operandTerm),
  ];
  const sections: [string, Row[]][] = [
    [
      "Commands:",
      [...commands].map(([name, command]) => [name, command.program.description ?? ""]),
    ],
    ["Arguments:", operands.map((slot) => [operandTerm(slot), notes(slot)])],
    ["Options:", options.map((slot) => [optionTerm(slot), notes(slot)])],
  ];

  const widths = sections.flatMap(([, rows]) => rows.map(([term]) => widthOf(term) + 4));
  const column = width < NARROW ? 6 : Math.max(6, ...widths.filter((w) => w <= MAX_COLUMN));
  const row = ([term, description]: Row) => {
    const head = wrap(term, width, "  ", 4);
    const beside = column - widthOf(head);
    if (!description) return head;
    return width >= NARROW && beside >= 2
      ? wrap(description, width, head + " ".repeat(beside), column)
      : head + "\n" + wrap(description, width, " ".repeat(column), column);
  };
  return [
    wrap(usage.join(" "), width, "", 2),
    ...(program.description ?? "").split("\n\n").map((paragraph) => wrap(paragraph, width, "", 0)),
    ...sections.map(([title, rows]) => rows.length && [title, ...rows.map(row)].join("\n")),
  ].filter(Boolean).join("\n\n");
}

/** A definition's text on one line, with no control character. */
export function plain(text = ""): string {
  return escapeControls(text.replace(/\s+/g, " ").trim());
}

function operandTerm({ definition: { name, required, isArray } }: Slot): string {
  const term = name + (isArray ? "..." : "");
  return required ? `<${term}>` : `[${term}]`;
}

function optionTerm(
  { definition: { triggers, placeholder }, map, types, flag, toggle }: Slot,
): string {
  const value = `<${placeholder?.replace(/^<(.*)>$/, "$1") ?? (map ? "choice" : types.join("|"))}>`;
  return triggers!.join(", ") +
    (!types.length ? "" : flag ? `[=${value}]` : toggle ? ` [${value}]` : " " + value);
}

function notes({ definition, count }: Slot): string {
  const { description = "", triggers, required, isArray, map, env, default: fallback } = definition;
  const word = map && Object.keys(map).find((key) => map[key] === fallback);
  const facts = [
    triggers && required && "required",
    triggers && (isArray || count) && "repeatable",
    map && "choices: " + Object.keys(map).join(", "),
    fallback !== undefined && "default: " + (word ?? defaultText(fallback)),
    env && "env: " + env,
  ].filter(Boolean);
  return facts.length ? `${description} (${facts.join("; ")})` : description;
}

function defaultText(value: unknown): string {
  try {
    return typeof value === "number" ? String(value) : JSON.stringify(value);
  } catch {
    return String(value);
  }
}

// Fills lines word by word after `start`. A word that is too long for a line is never broken.
function wrap(text: string, width: number, start: string, indent: number): string {
  const [first, ...words] = plain(text).split(" ");
  let full = "";
  let line = start + first;
  for (const word of words) {
    if (widthOf(line + " " + word) > width) {
      full += line + "\n";
      line = " ".repeat(indent) + word;
    } else line += " " + word;
  }
  return full + line;
}

// In a terminal, marks take no cell, and East Asian characters and emoji take two.
function widthOf(text: string): number {
  return text.replace(/\p{Mn}/gu, "").replace(/[\u2e80-\ud7a3\uff01-\uff60\p{EPres}]/gu, "..")
    .length;
}
