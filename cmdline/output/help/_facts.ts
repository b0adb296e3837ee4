// What help adds to a description in parentheses, such as a default. No secret is among it.
import { isRequired, levelOf, type Scope } from "../../definition/_scope.ts";
import { isVariadic } from "../../definition/_fields.ts";
import { isOption, type Placed, type Slot } from "../../definition/_slot.ts";
import { readImpliedWords } from "../../reading/layers/_implied.ts";
import { plain } from "../_plain.ts";

export function withFacts(description: string | undefined, facts: readonly string[]): string {
  const text = description?.trimEnd() ?? "";
  if (facts.length === 0) return text;
  const note = `(${plain(facts.join("; "))})`;
  return text === "" ? note : `${text} ${note}`;
}

/** The facts of an option or a variable. */
export function optionFacts(scope: Scope, { slot, index }: Placed): string[] {
  const { required, conflicts, requires, implies } = slot.definition;
  const isRepeatable = slot.isCount || (slot.isArray && !isVariadic(slot));
  return [
    ...required && isRequired(scope, index) && !scope.replaced.has(index) ? ["required"] : [],
    ...isOption(slot) && isRepeatable ? ["repeatable"] : [],
    ...valueFacts(slot),
    ...isOption(slot) && slot.env ? [`env: ${slot.env}`] : [],
    ...conflicts ? fact("not with", visibleWords(levelOf(scope, index), conflicts).join(", ")) : [],
    ...requires ? fact("needs", visibleWords(levelOf(scope, index), requires).join(", ")) : [],
    ...implies ? fact("implies", impliedWords(scope, index).join(" ")) : [],
  ];
}

export function valueFacts(slot: Slot): string[] {
  if (slot.secret) return [];
  const { map, definition: { preset } } = slot;
  return [
    ...map ? [`choices: ${Object.keys(map).join(", ")}`] : [],
    ...fact("default:", showDefault(slot)),
    ...fact("without a value:", preset === "" ? '""' : preset),
  ];
}

function fact(phrase: string, text: string | undefined): string[] {
  return text ? [`${phrase} ${text}`] : [];
}

/** Those of these triggers and names of variables that are not hidden. */
function visibleWords({ triggers, slots }: Scope, words: readonly string[]): string[] {
  return words.filter((word) => {
    const slot = triggers.get(word)?.slot ?? slots.find(({ label }) => label === word);
    return !slot?.definition.hidden;
  });
}

/** The words of `implies`, or only the visible options among them if one is secret or hidden. */
function impliedWords(scope: Scope, index: number): readonly string[] {
  const { matches } = readImpliedWords(scope, index, () => false);
  const implied = scope.slots.flatMap((slot, i) =>
    matches[i] ? { slot, word: matches[i].source } : []
  );
  return implied.some(({ slot }) => slot.secret || slot.definition.hidden)
    ? implied.filter(({ slot }) => !slot.definition.hidden).map(({ word }) => word)
    : scope.slots[index].definition.implies!;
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
