// What help says of one command, positional, option or variable.
import { namesOf, type Scope } from "../../definition/_scope.ts";
import { isVariadic } from "../../definition/_fields.ts";
import { negationOf, type Placed, type Slot } from "../../definition/_slot.ts";
import { oppositeOf, triggersAt, usefulNegation } from "../_options.ts";
import { plain, summaryOf } from "../_plain.ts";
import { optionFacts, valueFacts, withFacts } from "./_facts.ts";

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

/** An option's row, and one for the `--no-` form of an option that has a value. */
export function optionRows(scope: Scope, option: Placed): Row[] {
  const { slot } = option;
  const triggers = triggersAt(scope, slot);
  if (triggers.length === 0) return [];
  const negated = triggers.filter((word) => usefulNegation(scope, slot, word));
  const words = triggers.map((word) =>
    slot.isToggle && negated.includes(word) ? `--[no-]${word.slice(2)}` : word
  );
  const term = words.join(", ") + valueTerm(slot);
  const row = {
    term,
    description: withFacts(slot.definition.description, optionFacts(scope, option)),
  };
  if (slot.isToggle || negated.length === 0) return [row];
  return [row, { term: negated.map(negationOf).join(", "), description: oppositeOf(negated[0]) }];
}

export function variableRow(scope: Scope, variable: Placed): Row {
  const { slot } = variable;
  const { description, separator } = slot.definition;
  const name = slot.types.length > 0 ? valueName(slot) : slot.isCount ? "count" : "boolean";
  return {
    term: plain(`${slot.env}=<${name}>${separator ? `${separator}...` : ""}`),
    description: withFacts(description, optionFacts(scope, variable)),
  };
}

export function restRows({ rest }: Scope): Row[] {
  return rest ? [{ term: restTerm(rest.slot), description: "Words to pass on as they are" }] : [];
}

export function unknownOptionRows({ unknown }: Scope): Row[] {
  return unknown ? [{ term: "[other options...]", description: "Passed on as they are" }] : [];
}

/** What follows the options of a level: its command, its positionals and the words after `--`. */
export function argumentTerms({ commands, positionals, defaultCommand, rest }: Scope): string[] {
  const terms = positionals.map(({ slot }) => positionalTerm(slot));
  if (commands.size > 0) {
    terms.unshift(terms.length > 0 || defaultCommand ? "[command]" : "<command>");
  }
  return rest ? [...terms, restTerm(rest.slot)] : terms;
}

function restTerm({ keys }: Slot): string {
  return `[-- ${plain(keys.join("."))}...]`;
}

function positionalTerm({ definition: { name, required }, isArray }: Slot): string {
  const term = isArray ? `${name}...` : name;
  return required ? `<${term}>` : `[${term}]`;
}

function valueTerm(slot: Slot): string {
  if (slot.types.length === 0) return "";
  const value = `<${valueName(slot)}${isVariadic(slot) ? "..." : ""}>`;
  if (slot.takes === "many") return ` ${value}`;
  if (slot.takes !== "one") return ` [${value}]`;
  if (slot.isFlag) return `[=${value}]`;
  return slot.isToggle ? ` [${value}]` : ` ${value}`;
}

function valueName({ definition: { placeholder, complete }, map, parse, types }: Slot): string {
  if (placeholder !== undefined) return plain(placeholder).replace(IN_ANGLE_BRACKETS, "$1");
  if (map) return "choice";
  if (complete === "file" || complete === "directory") return complete;
  return parse ? "value" : types.join("|");
}
