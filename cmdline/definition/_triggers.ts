// The words that name the options of a scope.
import { cached } from "../../internal/_cache.ts";
import type { Program } from "../types.ts";
import { demand } from "./_demand.ts";
import { negationOf, optionSlot, type Placed, type Slot } from "./_slot.ts";

/** What a word does: it names a slot, perhaps in its `--no-` form, or it asks for a text. */
export interface Trigger extends Placed {
  readonly isNegated?: boolean;
  readonly asks?: "help" | "version";
}

export type Triggers = ReadonlyMap<string, Trigger>;

const CACHE_SIZE = 20;

// Nearly every level of a program has the same two, so each is made only once.
const requestSlot = /* @__PURE__ */ cached(CACHE_SIZE, (request: string) => {
  const [asks, ...triggers] = request.split(" ");
  return optionSlot({ triggers, type: "none", description: `Show ${asks}` });
});

/**
 * The triggers of these slots, of which those before `firstOwn` are inherited and may lose a word
 * to a later one. Negations, help and the version get the words that are left.
 */
export function triggersOf(slots: readonly Slot[], firstOwn: number, program: Program): Triggers {
  const triggers = new Map<string, Trigger>();
  slots.forEach((slot, index) => {
    for (const word of slot.triggers) {
      const isFree = (triggers.get(word)?.index ?? -1) < firstOwn;
      demand(isFree, word, "each trigger only once");
      triggers.set(word, { slot, index });
    }
  });
  slots.forEach((slot, index) => {
    if (slot.isNegatable) addNegations(triggers, { slot, index, isNegated: true });
  });
  const versionWords = program.version ? program.versionTriggers ?? ["--version"] : [];
  addRequest(triggers, "help", ["-h", "--help"].filter((word) => !versionWords.includes(word)));
  addRequest(triggers, "version", versionWords);
  return triggers;
}

function addNegations(triggers: Map<string, Trigger>, negated: Trigger): void {
  for (const word of negated.slot.triggers) {
    if (!word.startsWith("--") || triggers.get(word)!.slot !== negated.slot) continue;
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
  const slot = requestSlot([asks, ...free].join(" "));
  for (const word of free) triggers.set(word, { slot, index: -1, asks });
}
