// The options that help and completions show.
import { toBoolean } from "../../convert/to_boolean.ts";
import type { Scope } from "../definition/_scope.ts";
import { isOption, type Slot } from "../definition/_slot.ts";
import { negationOf } from "../definition/_triggers.ts";

export function isVisibleOption(slot: Slot): boolean {
  return isOption(slot) && !slot.definition.hidden;
}

/** The options that ask for help and for the version. */
export function builtInOptions({ triggers }: Scope): Slot[] {
  return [...new Set([...triggers.values()].filter(({ asks }) => asks).map(({ slot }) => slot))];
}

/** The `--no-` form of a trigger, where that is the useful one: its option is on by default. */
export function usefulNegation({ triggers }: Scope, slot: Slot, word: string): string | undefined {
  const { default: value, defaultText } = slot.definition;
  const isOn = value === true || toBoolean(defaultText) === true;
  const negation = negationOf(word);
  return isOn && word.startsWith("--") && triggers.get(negation)?.isNegated ? negation : undefined;
}
