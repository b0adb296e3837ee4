// The words that name the options of a scope.
import { demand } from "./_demand.ts";
import { optionSlot, type Slot } from "./_slot.ts";

/** A slot, with its index among the slots of a scope. */
export interface Placed {
  readonly slot: Slot;
  readonly index: number;
}

/** What a word does: it names a slot, perhaps in its `--no-` form, or it asks for a text. */
export interface Trigger extends Placed {
  readonly isNegated?: boolean;
  readonly asks?: "help" | "version";
}

/** The triggers of these slots. Negations, help and the version get the words that are left. */
export function triggersOf(slots: readonly Slot[], hasVersion: boolean): Map<string, Trigger> {
  const triggers = new Map<string, Trigger>();
  slots.forEach((slot, index) => {
    for (const word of slot.definition.triggers ?? []) {
      demand(!triggers.has(word), word, "each trigger only once");
      triggers.set(word, { slot, index });
    }
  });
  slots.forEach((slot, index) => {
    if (slot.isToggle) addNegations(triggers, { slot, index, isNegated: true });
  });
  addRequest(triggers, "help", ["-h", "--help"]);
  if (hasVersion) addRequest(triggers, "version", ["--version"]);
  return triggers;
}

/** `--no-color` for `--color`. */
export function negationOf(longTrigger: string): string {
  return "--no-" + longTrigger.slice(2);
}

function addNegations(triggers: Map<string, Trigger>, negated: Trigger): void {
  for (const word of negated.slot.definition.triggers ?? []) {
    if (!word.startsWith("--")) continue;
    const negation = negationOf(word);
    if (!triggers.has(negation)) triggers.set(negation, negated);
  }
}

function addRequest(
  triggers: Map<string, Trigger>,
  asks: "help" | "version",
  words: readonly string[],
): void {
  const free = words.filter((word) => !triggers.has(word));
  if (free.length === 0) return;
  const slot = optionSlot({ triggers: free, type: "none", description: `Show ${asks}` });
  for (const word of free) triggers.set(word, { slot, index: -1, asks });
}
