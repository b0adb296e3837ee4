// The one check for misspelt option keys.
import { editDistance } from "./_distance.ts";
import { refuseKind } from "./_message.ts";

/** One letter turns a shorter key into another word, such as `mode` into `code` or `model`. */
const SHORTEST_KEY_WITH_TYPOS = 5;

/** The keys that a function takes, each with the words that other libraries have for it. */
export type OptionKeys = Readonly<Record<string, readonly string[]>>;

/**
 * Throws a `TypeError` if `options` lacks a key and has a misspelling of it, or another library's
 * word for it. Other keys are allowed, since a program may pass an object that it has anyway.
 */
export function checkOptionKeys(options: unknown, known: OptionKeys): void {
  if (typeof options !== "object") return;
  for (const key in options) {
    if (!Object.hasOwn(known, key)) {
      refuseIfMisspelt(options as Record<string, unknown>, key, known);
    }
  }
}

function refuseIfMisspelt(options: Record<string, unknown>, key: string, known: OptionKeys): void {
  for (const [rightKey, synonyms] of Object.entries(known)) {
    const isMeant = !(rightKey in options) && (synonyms.includes(key) || isNearMiss(key, rightKey));
    if (isMeant && options[key] !== undefined) refuseKind("use the option", key, `"${rightKey}"`);
  }
}

function isNearMiss(key: string, rightKey: string): boolean {
  const typed = key.toLowerCase().replace(/[-_]/g, "");
  const right = rightKey.toLowerCase();
  if (typed === right || typed === `${right}s`) return true;
  if (Math.abs(typed.length - right.length) > 1 || editDistance(typed, right) > 1) return false;
  // In a short key only a letter that is swapped, doubled or left out counts.
  return right.length >= SHORTEST_KEY_WITH_TYPOS ||
    [...typed].every((char) => right.includes(char));
}
