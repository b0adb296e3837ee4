// Reduces a sample of any kind to a few numbers, by the fastest way that leaves the result the same.
import { checkSameLength, DOUBLES, ELEMENTS, type Elements } from "./_elements.ts";
import { type Sample, toDoubles, typeOfSample } from "./_sample.ts";
import { FOLDS_OVER } from "./loops/_folds.generated.ts";
import type { Ends, Folds, Split, Spread, Total } from "./loops/_types.ts";
import { foldSimd } from "./simd/_fold.ts";
import type { NumberArray } from "./types.ts";

/** Below this length, a loop has finished before a kernel is set up. */
const MIN_SIMD_LENGTH = 512;

/**
 * A loop is called for so many elements at a time. Its total of integers is then exact, and an
 * engine optimizes it better than a loop that it has never seen end.
 */
export const PIECE = 4096;

const ZERO: Total = { total: 0, lost: 0 };

// By element type, and last for ordinary arrays. Each is made at its first use.
const folds: Folds[] = [];

export function totalOf(a: Sample): Total {
  const type = typeOfSample(a);
  if (type?.integer && a.length >= MIN_SIMD_LENGTH) {
    return totalOfIntegers("sum", type, a as NumberArray, a as NumberArray);
  }
  const { sum } = foldsOver(type);
  return inPieces(0, a.length, ZERO, (start, soFar) => sum(a, start, PIECE, soFar));
}

export function totalOfProducts(a: Sample, b: Sample): Total {
  const type = typeOfSample(a);
  const otherType = typeOfSample(b);
  checkSameLength(b.length, a.length);
  if (type !== otherType) return totalOfProducts(asDoubles(a, type), asDoubles(b, otherType));
  if (type?.integer && a.length >= MIN_SIMD_LENGTH) {
    return totalOfIntegers("dot", type, a as NumberArray, b as NumberArray);
  }
  const { dot } = foldsOver(type);
  return inPieces(0, a.length, ZERO, (start, soFar) => dot(a, b, start, PIECE, soFar));
}

export function spreadAround(a: Sample, centre: number): Spread {
  const { spread } = foldsOver(typeOfSample(a));
  const none = { differences: ZERO, squares: ZERO };
  return inPieces(0, a.length, none, (start, soFar) => spread(a, centre, start, PIECE, soFar));
}

export function extentOf(a: Sample): Ends {
  const type = typeOfSample(a);
  if (a.length === 0) return { min: NaN, max: NaN };
  const { extent } = foldsOver(type);
  let ends = { min: Infinity, max: -Infinity };
  let done = 0;
  if (type && a.length >= MIN_SIMD_LENGTH) {
    done = foldSimd("extent", type, a as NumberArray, a as NumberArray, (candidates) => {
      ends = extent(candidates, 0, PIECE, ends);
    });
  }
  return inPieces(done, a.length, ends, (start, soFar) => extent(a, start, PIECE, soFar));
}

/** Counts the elements around two bounds, and copies those strictly between while there is room. */
export function splitAt(a: Sample, low: number, high: number, between: Float64Array): Split {
  const { split } = foldsOver(typeOfSample(a));
  const none = { belowLow: 0, upToLow: 0, kept: 0, upToHigh: 0 };
  const carryOn = (start: number, soFar: Split) =>
    split(a, low, high, between, start, PIECE, soFar);
  return inPieces(0, a.length, none, carryOn);
}

/** Each piece has an exact total, so the way that the pieces are cut makes no difference. */
function totalOfIntegers(
  fold: "sum" | "dot",
  type: Elements,
  a: NumberArray,
  b: NumberArray,
): Total {
  const { sum, dot } = foldsOver(type);
  const totals: number[] = [];
  const done = foldSimd(fold, type, a, b, (halves) => totals.push(halves[0], halves[1]));
  for (let start = done; start < a.length; start += PIECE) {
    const piece = fold === "sum" ? sum(a, start, PIECE, ZERO) : dot(a, b, start, PIECE, ZERO);
    totals.push(piece.total, piece.lost);
  }
  return totalOf(totals);
}

/** Carries a result on through each piece between two indices. */
function inPieces<T>(
  from: number,
  to: number,
  initial: T,
  carryOn: (start: number, soFar: T) => T,
): T {
  let result = initial;
  for (let start = from; start < to; start += PIECE) result = carryOn(start, result);
  return result;
}

function asDoubles(a: Sample, type: Elements | undefined): Sample {
  return type === DOUBLES ? a : toDoubles(a);
}

function foldsOver(type: Elements | undefined): Folds {
  const index = type ? type.index : ELEMENTS.length;
  return folds[index] ??= FOLDS_OVER[index]();
}
