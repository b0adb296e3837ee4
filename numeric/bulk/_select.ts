// Finds elements by their rank, after Floyd and Rivest. A small random sample gives two bounds that
// lie close around the rank, and the search goes on among the few elements between them. Chance
// decides only how long that takes, so no order of the input is slow.
import { splitAt } from "./_fold.ts";
import { type Sample, sortedCopy } from "./_sample.ts";

/** Up to this length, sorting is faster. */
const MAX_SORTED_LENGTH = 512;

/** Bounds this many standard deviations from the rank miss it in about one call of 2,000. */
const MARGIN_DEVIATIONS = 3.5;

/** A round that would keep more than this share of the elements is not worth going on with. */
const MAX_KEPT_SHARE = 0.9;

/** The elements of one rank or of two that follow each other, in an array that has no NaN. */
export function elementsAt(a: Sample, ranks: number[]): number[] {
  const found = a.length > MAX_SORTED_LENGTH && bySampling(a, ranks);
  if (found) return found;
  const sorted = sortedCopy(a);
  return ranks.map((rank) => sorted[rank]);
}

/** `undefined` if the sample misleads. */
function bySampling(a: Sample, ranks: number[]): number[] | undefined {
  const { low, high, share } = boundsAround(a, ranks[0]);
  const between = new Float64Array(Math.ceil(a.length * Math.min(2 * share, MAX_KEPT_SHARE)));
  const { belowLow, upToLow, kept, upToHigh } = splitAt(a, low, high, between);
  const isInBounds = (rank: number) => rank >= belowLow && rank < upToHigh;
  if (kept > between.length || !ranks.every(isInBounds)) return undefined;

  const places = ranks.map((rank) => rank - upToLow);
  const inner = places.filter((place) => place >= 0 && place < kept);
  const found = inner.length > 0 ? elementsAt(between.subarray(0, kept), inner) : [];
  return places.map((place) => {
    if (place < 0) return low;
    return place < kept ? found[inner.indexOf(place)] : high;
  });
}

/** Two bounds, and the share of the elements that is likely to lie between them. */
function boundsAround(a: Sample, rank: number): { low: number; high: number; share: number } {
  const sample = new Float64Array(Math.ceil(2 * Math.sqrt(a.length)));
  for (let i = 0; i < sample.length; i++) sample[i] = a[Math.floor(Math.random() * a.length)];
  sample.sort();
  const expected = Math.round((rank / a.length) * sample.length);
  const margin = Math.ceil(MARGIN_DEVIATIONS * Math.sqrt(sample.length / 4));
  return {
    low: sample[expected - margin] ?? -Infinity,
    high: sample[expected + margin] ?? Infinity,
    share: (2 * margin) / sample.length,
  };
}
