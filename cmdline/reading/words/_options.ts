// Which options a word names.
import { toBoolean } from "../../../convert/to_boolean.ts";
import type { Slot } from "../../definition/_slot.ts";
import type { Triggers } from "../../definition/_triggers.ts";
import type { ParseState } from "../_state.ts";
import { isCluster, looksLikeOption, looksLikeTypesetOption, nameIn } from "./_shapes.ts";
import { readUnknown, refuseUnknown } from "./_unknown.ts";
import { accepts, useAlone, useWithNextWords, useWithValue } from "./_uses.ts";

const LONGEST_CLUSTER = 64;

/** Reads a word as an option or a cluster of them, and tells whether it was meant as one. */
export function readOption(state: ParseState, word: string): boolean {
  const trigger = state.triggers.get(word);
  if (!trigger) return readOtherForm(state, word);
  useWithNextWords(state, trigger, word);
  return true;
}

/** {@linkcode readOption}, for a word that is not itself a trigger. */
function readOtherForm(state: ParseState, word: string): boolean {
  const { triggers } = state;
  const name = nameIn(word);
  const named = name === word ? undefined : triggers.get(name);
  if (named) useWithValue(state, named, name, word.slice(name.length + 1));
  else if (isCluster(word, triggers)) readCluster(state, word);
  else if (looksLikeOption(word)) readUnknown(state, word);
  else if (looksLikeTypesetOption(word)) refuseUnknown(state, word);
  else return false;
  return true;
}

function readCluster(state: ParseState, word: string): void {
  const { triggers } = state;
  const last = lastLetterOf(word, triggers);
  const name = "-" + word[last];
  const trigger = triggers.get(name);
  const rest = word.slice(last + 1);
  // A word that is forwarded stays whole, so none of its letters is used here.
  if (!trigger && state.implied.unknown) return readUnknown(state, word);
  // `-config` means `--config`, and not `-c` with the value "onfig".
  const lacksDash = trigger && rest !== "" && rest[0] !== "=" && triggers.has("-" + nameIn(word));
  if (lacksDash) return refuseUnknown(state, word);

  for (let i = 1; i < last; i++) useAlone(state, triggers.get("-" + word[i])!, "-" + word[i]);
  if (!trigger) refuseUnknown(state, word, name);
  else if (rest === "") useWithNextWords(state, trigger, name);
  else useWithValue(state, trigger, name, rest[0] === "=" ? rest.slice(1) : rest);
}

/** The index of the letter that ends a cluster: the last, an unknown one, or one with a value. */
function lastLetterOf(word: string, triggers: Triggers): number {
  let i = 1;
  for (; i < word.length - 1 && word[i + 1] !== "="; i++) {
    const trigger = triggers.get("-" + word[i]);
    if (!trigger || takesRest(trigger.slot, word, i + 1, triggers)) break;
  }
  return i;
}

/** Whether an option of a cluster takes what follows it, from `start` on, as its value. */
function takesRest(slot: Slot, word: string, start: number, triggers: Triggers): boolean {
  if (slot.types.length === 0) return false;
  if (!slot.isToggle || slot.takes === "optional") return true;
  // To try the rest at each letter of a very long word would take quadratic time.
  if (start > LONGEST_CLUSTER && word.length - start > LONGEST_CLUSTER) return false;
  const rest = word.slice(start);
  const isBoolean = slot.types.includes("boolean") && toBoolean(rest) !== null;
  return accepts(slot, rest) && !(isBoolean && spellsOptions(word.slice(start - 1), triggers));
}

/** Whether these letters are different options, of which only the last may need a value. */
function spellsOptions(letters: string, triggers: Triggers): boolean {
  return new Set(letters).size === letters.length && [...letters].every((letter, i) => {
    const slot = triggers.get("-" + letter)?.slot;
    return slot && (slot.isFlag || slot.isToggle || i === letters.length - 1);
  });
}
