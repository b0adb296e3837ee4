import { editDistance } from "../../internal/_distance.ts";
import { escapeControls } from "../../internal/_message.ts";

const MAX_EDITS = 2;
const LETTERS_PER_EDIT = 3;
const SHORTEST_ABBREVIATION = 3;

/** The hyphen, with the dashes and minus signs that word processors and keyboards put for it. */
export const LEADING_DASHES: RegExp =
  /^[-\u2010-\u2015\u2212\u2e3a\u2e3b\u301c\ufe58\ufe63\uff0d]+/;

/** A sentence that offers the candidate nearest to `typed`, or `""` if none is near. */
export function suggest(typed: string, candidates: Iterable<string>): string {
  const word = normalize(typed);
  let nearest = "";
  let allowed = Math.min(MAX_EDITS, Math.floor(word.length / LETTERS_PER_EDIT));
  for (const candidate of candidates) {
    const edits = editsBetween(word, normalize(candidate));
    if (edits > allowed) continue;
    nearest = candidate;
    allowed = edits - 1;
  }
  return nearest && `. Did you mean ${escapeControls(nearest)}?`;
}

/** Letter case and the number or kind of leading dashes are no part of the distance. */
function normalize(word: string): string {
  return word.toLowerCase().replace(LEADING_DASHES, "");
}

function editsBetween(typed: string, known: string): number {
  if (typed === known) return 0;
  if (typed.length >= SHORTEST_ABBREVIATION && known.startsWith(typed)) return 1;
  // Comparing lengths first bounds the work for a long word.
  return Math.abs(known.length - typed.length) > MAX_EDITS ? Infinity : editDistance(typed, known);
}
