import { show } from "../../../internal/_message.ts";
import type { Placed } from "../../definition/_triggers.ts";
import { stop } from "../_stop.ts";
import { giveText } from "../values/_givens.ts";
import { isSkimming, type Reading } from "./_reading.ts";

export function readPositional(reading: Reading, word: string): void {
  const { positionals, program } = reading.implied;
  const position = reading.positionalCount++;
  // No command can be named after a positional, so the default one is now certain.
  reading.scope = reading.implied;
  if (program.passThrough) reading.optionsEnded = true;
  if (isSkimming(reading)) return;

  const arrayAt = positionals.findIndex(isArray);
  if (arrayAt < 0 || position < arrayAt) {
    const positional = positionals[position];
    if (!positional) stop("unexpected-argument", `Unexpected argument ${show(word)}`);
    return give(reading, positional, word);
  }

  const array = positionals[arrayAt];
  const followers = positionals.length - arrayAt - 1;
  const isRequiredItem = position === arrayAt && array.slot.required;
  if (followers === 0 || isRequiredItem) return give(reading, array, word);
  reading.heldBack.push(word);
  if (reading.heldBack.length > followers) give(reading, array, reading.heldBack.shift()!);
}

/** At the end of the line, gives the last words to the positionals that follow an array. */
export function readHeldBack(reading: Reading): void {
  const { heldBack, implied: { positionals } } = reading;
  if (heldBack.length === 0) return;
  const firstFollower = positionals.findIndex(isArray) + 1;
  heldBack.forEach((word, i) => give(reading, positionals[firstFollower + i], word));
}

function isArray({ slot }: Placed): boolean | undefined {
  return slot.isArray;
}

function give({ givens }: Reading, positional: Placed, word: string): void {
  giveText(givens, positional, word, positional.slot.label);
}
