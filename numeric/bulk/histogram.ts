import { refuse, refuseKind } from "../../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../../internal/_options.ts";
import { asFinite, asIntegerIn } from "../checks/_arguments.ts";
import { evenlySpaced } from "../decimal/_spacing.ts";
import { PIECE } from "./_fold.ts";
import { doublesOf, typeOfSample } from "./_sample.ts";
import type { NumberArray } from "./types.ts";

/** The bins of a histogram, which are all of one width. */
export interface HistogramOptions {
  /** The lower edge of the first bin. */
  readonly min: number;
  /** The upper edge of the last bin. */
  readonly max: number;
  /** The number of bins. */
  readonly bins: number;
}

/** What `histogram` gives. Each element is counted once, in `counts`, `below` or `above`. */
export interface Histogram {
  /** The number of elements in each bin. */
  counts: number[];
  /** One more than there are bins: bin `i` goes from `edges[i]` to `edges[i + 1]`. */
  edges: number[];
  /** The number of elements below `min`. */
  below: number;
  /** The number of elements above `max`. */
  above: number;
}

const MAX_BINS = 10_000_000;

const OPTION_KEYS: OptionKeys = {
  min: ["minimum", "low", "from", "start", "range", "domain"],
  max: ["maximum", "high", "to", "end", "stop"],
  bins: ["binCount", "numBins", "buckets", "count", "thresholds"],
};

/**
 * Counts the elements in `bins` bins of equal width from `min` to `max`. Each bin holds its lower
 * edge, and the last its upper edge too. The edges are decimal, as `Num.linspace` gives them, so
 * 0.3 is in the bin that starts at 0.3.
 *
 * @throws {RangeError} when an element is NaN, an end is not finite, `max` is not above `min`, or
 * `bins` is not an integer from 1 to ten million.
 * @throws {TypeError} when an option is missing or misspelt.
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.histogram([0.1, 0.3, 0.4, 7], { min: 0.1, max: 0.4, bins: 3 }), {
 *   counts: [1, 0, 2],
 *   edges: [0.1, 0.2, 0.3, 0.4],
 *   below: 0,
 *   above: 1,
 * });
 * ```
 */
export function histogram(
  a: NumberArray | readonly number[],
  options: HistogramOptions,
): Histogram {
  typeOfSample(a);
  const edges = edgesOf(options);
  const counts = new Array<number>(edges.length - 1).fill(0);
  const result = { counts, edges, below: 0, above: 0 };
  for (let start = 0; start < a.length; start += PIECE) {
    countInto(result, doublesOf(a, start, start + PIECE));
  }
  return result;
}

function edgesOf(options: HistogramOptions): number[] {
  if (typeof options !== "object" || options === null) {
    refuseKind("make a histogram with", options, "an object such as { min: 0, max: 1, bins: 10 }");
  }
  checkOptionKeys(options, OPTION_KEYS);
  const { min, max, bins } = options;
  asFinite("make a histogram with the min", min);
  if (asFinite("make a histogram with the max", max) <= min) {
    refuse("make a histogram with the max", max, `a number above ${min}`);
  }
  asIntegerIn("make a histogram with a count of bins of", bins, 1, MAX_BINS);
  return evenlySpaced(min, max, bins + 1);
}

function countInto(result: Histogram, piece: Float64Array): void {
  const { counts, edges } = result;
  const min = edges[0];
  const max = edges[counts.length];
  const binsPerUnit = counts.length / (max - min);
  for (let i = 0; i < piece.length; i++) {
    const x = piece[i];
    if (x >= min && x <= max) {
      // Arithmetic finds the bin of nearly every element, but the edges decide.
      const guess = Math.min(((x - min) * binsPerUnit) | 0, counts.length - 1);
      counts[x >= edges[guess] && x < edges[guess + 1] ? guess : searchBins(edges, x)]++;
    } else if (x < min) result.below++;
    else if (x > max) result.above++;
    else refuse("make a histogram of the element", x, "a number other than NaN");
  }
}

/** The last bin whose lower edge is not above `x`. */
function searchBins(edges: readonly number[], x: number): number {
  let low = 0;
  for (let high = edges.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}
