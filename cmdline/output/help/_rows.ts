// What help says of one command, positional or option.
import { namesOf, type Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { usefulNegation } from "../_options.ts";
import { plain, summaryOf } from "../_plain.ts";

const IN_ANGLE_BRACKETS = /^<(.*)>$/;

export interface Row {
  readonly term: string;
  readonly description: string;
}

export function commandRow(parent: Scope, command: Scope): Row {
  const term = [namesOf(command).join(", "), ...argumentTerms(command)].join(" ");
  const facts = command === parent.defaultCommand ? ["default"] : [];
  return { term, description: withFacts(summaryOf(command.program.description), facts) };
}

export function positionalRow(scope: Scope, slot: Slot): Row {
  const facts = valueFacts(slot);
  if (scope.program.passThrough && slot === scope.positionals[0].slot) {
    facts.push("options end here");
  }
  return { term: positionalTerm(slot), description: withFacts(slot.definition.description, facts) };
}

export function optionRow(scope: Scope, slot: Slot): Row {
  const { triggers = [], description, required, conflicts, requires } = slot.definition;
  const words = triggers.map((word) =>
    usefulNegation(scope, slot, word) ? `--[no-]${word.slice(2)}` : word
  );
  const facts = [
    ...required ? ["required"] : [],
    ...slot.isArray || slot.isCount ? ["repeatable"] : [],
    ...valueFacts(slot),
    ...relationFacts(scope, "not with", conflicts),
    ...relationFacts(scope, "needs", requires),
  ];
  return { term: words.join(", ") + valueTerm(slot), description: withFacts(description, facts) };
}

/** What follows the options of a level: its command and its positionals. */
export function argumentTerms({ commands, positionals, defaultCommand }: Scope): string[] {
  const terms = positionals.map(({ slot }) => positionalTerm(slot));
  if (commands.size === 0) return terms;
  return [terms.length > 0 || defaultCommand ? "[command]" : "<command>", ...terms];
}

function positionalTerm({ definition: { name, required }, isArray }: Slot): string {
  const term = isArray ? `${name}...` : name;
  return required ? `<${term}>` : `[${term}]`;
}

function valueTerm(slot: Slot): string {
  if (slot.types.length === 0) return "";
  const value = `<${valueName(slot)}>`;
  if (slot.isFlag) return `[=${value}]`;
  return slot.isToggle ? ` [${value}]` : ` ${value}`;
}

function valueName({ definition: { placeholder, complete }, map, parse, types }: Slot): string {
  if (placeholder !== undefined) return plain(placeholder).replace(IN_ANGLE_BRACKETS, "$1");
  if (map) return "choice";
  if (complete === "file" || complete === "directory") return complete;
  return parse ? "value" : types.join("|");
}

function valueFacts(slot: Slot): string[] {
  const { map, env } = slot;
  const shownDefault = showDefault(slot);
  return [
    ...map ? [`choices: ${Object.keys(map).join(", ")}`] : [],
    ...shownDefault === undefined ? [] : [`default: ${shownDefault}`],
    ...env ? [`env: ${env}`] : [],
  ];
}

function relationFacts(
  { triggers }: Scope,
  phrase: string,
  words: readonly string[] = [],
): string[] {
  const visible = words.filter((word) => !triggers.get(word)?.slot.definition.hidden);
  return visible.length > 0 ? [`${phrase} ${visible.join(", ")}`] : [];
}

function showDefault({ definition, map = {} }: Slot): string | undefined {
  const { default: value, defaultText } = definition;
  if (defaultText !== undefined) return defaultText || '""';
  if (value === undefined) return undefined;
  const word = Object.keys(map).find((key) => map[key] === value);
  if (word !== undefined) return word;
  if (Array.isArray(value) && value.length === 0) return undefined;
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    // A stream, say, has no form that would tell a user anything.
    return undefined;
  }
}

function withFacts(description: string | undefined, facts: readonly string[]): string {
  const text = description?.trimEnd() ?? "";
  if (facts.length === 0) return text;
  const note = `(${plain(facts.join("; "))})`;
  return text === "" ? note : `${text} ${note}`;
}
