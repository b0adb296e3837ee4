// Finds the elements of many ranks at once: a quicksort of a copy that leaves alone every part
// without a wanted rank. The pivots are random, so no order of the input is slow.
import { type Sample, toDoubles } from "./_sample.ts";

/** Up to this length, sorting a part is faster. */
const MAX_SORTED_LENGTH = 64;

/** A copy of an array that has no NaN, with the right element at each of the ranks. */
export function sortedAt(a: Sample, ranks: readonly number[]): Float64Array {
  const copy = toDoubles(a);
  const parts = [{ start: 0, end: copy.length, ranks }];
  while (parts.length > 0) {
    const { start, end, ranks } = parts.pop()!;
    if (ranks.length === 0) continue;
    const part = copy.subarray(start, end);
    if (part.length <= MAX_SORTED_LENGTH) {
      part.sort();
      continue;
    }
    const pivot = medianOfThree(part);
    const lowEnd = start + partition(part, pivot, false);
    // If the pivot is the least, its equals are set aside, so that each round makes progress.
    const highStart = lowEnd > start ? lowEnd : start + partition(part, pivot, true);
    parts.push(
      { start, end: lowEnd, ranks: ranks.filter((rank) => rank < lowEnd) },
      { start: highStart, end, ranks: ranks.filter((rank) => rank >= highStart) },
    );
  }
  return copy;
}

function medianOfThree(part: Float64Array): number {
  const pick = () => part[Math.floor(Math.random() * part.length)];
  const [x, y, z] = [pick(), pick(), pick()];
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

/** Moves the elements below the pivot to the front, and gives their number. */
function partition(part: Float64Array, pivot: number, orEqual: boolean): number {
  let moved = 0;
  // Swapping at every step leaves no branch to guess wrong.
  for (let i = 0; i < part.length; i++) {
    const x = part[i];
    part[i] = part[moved];
    part[moved] = x;
    moved += orEqual ? Number(x <= pivot) : Number(x < pivot);
  }
  return moved;
}
