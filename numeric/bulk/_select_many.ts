// Finds the elements of many ranks at once: a quicksort of a copy that leaves alone every part
// without a wanted rank. The pivots are random, so no order of the input is slow.
import { type Sample, toDoubles } from "./_sample.ts";

/** Up to this length, sorting a part is faster. */
const MAX_SORTED_LENGTH = 64;

/** A copy of an array that has no NaN, with the right element at each of the ranks. */
export function sortedAt(a: Sample, ranks: readonly number[]): Float64Array {
  const copy = toDoubles(a);
  sortAround(copy, ranks);
  return copy;
}

// The pivots are random, so the depth is close to the logarithm of the length.
function sortAround(part: Float64Array, ranks: readonly number[]): void {
  if (ranks.length === 0) return;
  if (part.length <= MAX_SORTED_LENGTH) return void part.sort();
  // The plus lets the engine keep it in a register.
  const pivot = +medianOfThree(part);
  let lowEnd = 0;
  // Swapping at every step leaves no branch to guess wrong.
  for (let i = 0; i < part.length; i++) {
    const x = part[i];
    part[i] = part[lowEnd];
    part[lowEnd] = x;
    lowEnd += Number(x < pivot);
  }
  // If the pivot is the least, its equals are set aside, so that each round makes progress.
  const highStart = lowEnd > 0 ? lowEnd : moveEqualToFront(part, pivot);
  sortAround(part.subarray(0, lowEnd), ranks.filter((rank) => rank < lowEnd));
  const highRanks = ranks.filter((rank) => rank >= highStart).map((rank) => rank - highStart);
  sortAround(part.subarray(highStart), highRanks);
}

function medianOfThree(part: Float64Array): number {
  const pick = () => part[Math.floor(Math.random() * part.length)];
  const [x, y, z] = [pick(), pick(), pick()];
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

/** Gives the number of elements that it has moved. */
function moveEqualToFront(part: Float64Array, pivot: number): number {
  let moved = 0;
  for (let i = 0; i < part.length; i++) {
    if (part[i] !== pivot) continue;
    part[i] = part[moved];
    part[moved++] = pivot;
  }
  return moved;
}
