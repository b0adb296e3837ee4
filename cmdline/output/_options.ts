// The options that help and completions show.
import { toBoolean } from "../../convert/to_boolean.ts";
import type { Scope } from "../definition/_scope.ts";
import { isOption, negationOf, type Placed, type Slot } from "../definition/_slot.ts";

export function isVisibleOption(slot: Slot): boolean {
  return isOption(slot) && !slot.definition.hidden;
}

export function visibleOptions({ slots }: Scope): Placed[] {
  return slots.map((slot, index) => ({ slot, index })).filter(({ slot }) => isVisibleOption(slot));
}

/** The options that ask for help and for the version. */
export function builtInOptions({ triggers }: Scope): Placed[] {
  const requests = [...triggers.values()].filter(({ asks }) => asks);
  return [...new Map(requests.map((request) => [request.slot, request])).values()];
}

/** The triggers that name an option at this level, where a command may have taken some over. */
export function triggersAt({ triggers }: Scope, slot: Slot): string[] {
  return (slot.definition.triggers ?? []).filter((word) => triggers.get(word)?.slot === slot);
}

/** The `--no-` form of a trigger, if it is worth showing: it was asked for, or undoes a default. */
export function usefulNegation(scope: Scope, slot: Slot, word: string): string | undefined {
  const { default: value, defaultText, negatable } = slot.definition;
  const isOn = value === true || toBoolean(defaultText) === true;
  if (!(isOn || negatable) || !word.startsWith("--")) return undefined;
  const negation = negationOf(word);
  const trigger = scope.triggers.get(negation);
  const isListed = slot.definition.triggers!.includes(negation);
  return trigger?.isNegated && trigger.slot === slot && !isListed ? negation : undefined;
}

/** The description of a trigger's `--no-` form. */
export function oppositeOf(word: string): string {
  return `The opposite of ${word}`;
}
