// The one check for misspelt option keys.
import { cached } from "./_cache.ts";
import { editDistance } from "./_distance.ts";
import { refuseKind } from "./_message.ts";

/** One letter turns a shorter key into another word, such as `mode` into `code` or `model`. */
const SHORTEST_KEY_WITH_TYPOS = 5;

const LONGEST_MISSPELLING = 40;
const CACHE_SIZE = 100;

/** The keys that a function takes, each with the words that other libraries have for it. */
export type OptionKeys = Readonly<Record<string, readonly string[]>>;

// A loop may pass a record with other keys at each call, and comparing words takes long.
const spellCheckerFor = /* @__PURE__ */ cached(
  CACHE_SIZE,
  (known: OptionKeys) => cached(CACHE_SIZE, (key: string) => rightKeysFor(key, known)),
);

/**
 * Throws a `TypeError` if `options` lacks a key and has a misspelling of it, or another library's
 * word for it. Other keys are allowed, since a program may pass an object that it has anyway.
 * `known` should be a constant.
 */
export function checkOptionKeys(options: unknown, known: OptionKeys): void {
  if (typeof options !== "object" || options === null) return;
  const keysMeantBy = spellCheckerFor(known);
  for (const key in options) {
    if (key.length > LONGEST_MISSPELLING) continue;
    for (const rightKey of keysMeantBy(key)) {
      if (!(rightKey in options) && (options as Record<string, unknown>)[key] !== undefined) {
        refuseKind("use the option", key, `"${rightKey}"`);
      }
    }
  }
}

function rightKeysFor(key: string, known: OptionKeys): string[] {
  if (Object.hasOwn(known, key)) return [];
  const typed = lettersOf(key);
  return Object.keys(known).filter((rightKey) =>
    isNearMiss(typed, lettersOf(rightKey)) || known[rightKey].map(lettersOf).includes(typed)
  );
}

/** The same for `decimalPlaces`, `decimal_places` and `decimal-places`. */
function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[-_]/g, "");
}

function isNearMiss(typed: string, right: string): boolean {
  if (typed === `${right}s`) return true;
  if (editDistance(typed, right) > 1) return false;
  // In a short key only a letter that is swapped, doubled or left out counts.
  return right.length >= SHORTEST_KEY_WITH_TYPOS ||
    [...typed].every((char) => right.includes(char));
}
