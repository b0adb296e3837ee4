// What a word looks like.
import type { Triggers } from "../../definition/_triggers.ts";
import { LEADING_DASHES } from "../_suggest.ts";

const LONE_DASH_OR_NEGATIVE_NUMBER = /^-($|\.?\d)/;
const LETTER_FIRST = /^[a-z]/i;
const FIRST_TYPOGRAPHIC_DASH = "\u2010";

/** A word without the `=` and the value that may be attached to it. */
export function nameIn(word: string): string {
  const equals = word.indexOf("=");
  return equals < 0 ? word : word.slice(0, equals);
}

export function looksLikeOption(word: string): boolean {
  return word[0] === "-" && !LONE_DASH_OR_NEGATIVE_NUMBER.test(word);
}

/** A word processor turns `--` into a longer dash. */
export function looksLikeTypesetOption(word: string): boolean {
  if (word < FIRST_TYPOGRAPHIC_DASH || !LEADING_DASHES.test(word)) return false;
  return LETTER_FIRST.test(word.slice(word[1] === "-" ? 2 : 1));
}

export function isCluster(word: string, triggers: Triggers): boolean {
  return word[0] === "-" && word[1] !== "-" && triggers.has(word.slice(0, 2));
}

/** Whether a word is meant as an option, even if it has no dash or looks like a number. */
export function isMeantAsOption(word: string, triggers: Triggers): boolean {
  return looksLikeOption(word) || looksLikeTypesetOption(word) || triggers.has(nameIn(word)) ||
    isCluster(word, triggers);
}
