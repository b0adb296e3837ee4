import { escapeControls } from "../../internal/_message.ts";

/** A sentence that offers the candidate nearest to `typed`, or `""` if none is near. */
export function suggest(typed: string, candidates: Iterable<string>): string {
  const word = essence(typed);
  let best = "";
  let least = Math.min(3, Math.floor(word.length / 3) + 1);
  for (const candidate of candidates) {
    const known = essence(candidate);
    // A word's start counts as one slip. Comparing lengths first bounds the work for a long word.
    const slips = word.length > 2 && known !== word && known.startsWith(word)
      ? 1
      : Math.abs(known.length - word.length) < least
      ? distance(word, known)
      : least;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best && `. Did you mean ${escapeControls(best)}?`;
}

// Letter case and the number or kind of leading dashes are no part of the distance.
function essence(word: string): string {
  return word.toLowerCase().replace(/^[\p{Pd}\u2212]+/u, "");
}

// Insertions, deletions, replacements and swaps of neighbours.
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = i === 0 ? j : Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}
