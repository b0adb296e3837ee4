// Reduces a sample of any kind to a few numbers, by the fastest way that leaves the result the same.
import { checkLength, DOUBLES, ELEMENTS, type Elements } from "./_elements.ts";
import { type Sample, toDoubles, typeOfSample } from "./_sample.ts";
import { FOLDS_OVER } from "./loops/_folds.generated.ts";
import type { Ends, Folds, Spread, Total } from "./loops/_types.ts";
import { foldSimd } from "./simd/_fold.ts";
import type { NumberArray } from "./types.ts";

/** Below this length, a loop has finished before a kernel is set up. */
const MIN_SIMD_LENGTH = 512;

/**
 * A loop is called for so many elements at a time. Its total of integers is then exact, and an
 * engine optimizes it better than a loop that it has never seen end.
 */
const PIECE_ELEMENTS = 4096;

const ZERO: Total = { total: 0, lost: 0 };

// By element type, and last for ordinary arrays. Each is made at its first use.
const folds: Folds[] = [];

export function totalOf(a: Sample): Total {
  const type = typeOfSample(a);
  const { sum } = foldsOver(type);
  const { length } = a;
  if (type?.integer && length >= MIN_SIMD_LENGTH) {
    return totalOfIntegers("sum", type, a as NumberArray, a as NumberArray);
  }
  return inPieces(0, length, ZERO, (start, end, soFar) => sum(a, start, end, soFar));
}

export function totalOfProducts(a: Sample, b: Sample): Total {
  const type = typeOfSample(a);
  const otherType = typeOfSample(b);
  const { length } = a;
  checkLength(b.length, length);
  if (type !== otherType) return totalOfProducts(asDoubles(a, type), asDoubles(b, otherType));
  if (type?.integer && length >= MIN_SIMD_LENGTH) {
    return totalOfIntegers("dot", type, a as NumberArray, b as NumberArray);
  }
  const { dot } = foldsOver(type);
  return inPieces(0, length, ZERO, (start, end, soFar) => dot(a, b, start, end, soFar));
}

export function spreadAround(a: Sample, centre: number): Spread {
  const { spread } = foldsOver(typeOfSample(a));
  const none = { differences: ZERO, squares: ZERO };
  return inPieces(0, a.length, none, (start, end, soFar) => spread(a, centre, start, end, soFar));
}

export function extentOf(a: Sample): Ends {
  const type = typeOfSample(a);
  const { extent } = foldsOver(type);
  const { length } = a;
  if (length === 0) return { min: NaN, max: NaN };
  let ends = { min: Infinity, max: -Infinity };
  const take = (some: NumberArray) => ends = extent(some, 0, some.length, ends);
  const done = type && length >= MIN_SIMD_LENGTH
    ? foldSimd("extent", type, a as NumberArray, a as NumberArray, take)
    : 0;
  return inPieces(done, length, ends, (start, end, soFar) => extent(a, start, end, soFar));
}

/** Each piece has an exact total, so the way that the pieces are cut makes no difference. */
function totalOfIntegers(
  fold: "sum" | "dot",
  type: Elements,
  a: NumberArray,
  b: NumberArray,
): Total {
  const { sum, dot } = foldsOver(type);
  const addDoubles = foldsOver(DOUBLES).sum;
  let whole = ZERO;
  const done = foldSimd(fold, type, a, b, (totals) => whole = addDoubles(totals, 0, 2, whole));
  return inPieces(done, a.length, whole, (start, end, soFar) => {
    const piece = fold === "sum" ? sum(a, start, end, ZERO) : dot(a, b, start, end, ZERO);
    return foldsOver(undefined).sum([piece.total, piece.lost], 0, 2, soFar);
  });
}

function inPieces<T>(
  from: number,
  to: number,
  initial: T,
  carryOn: (start: number, end: number, soFar: T) => T,
): T {
  let result = initial;
  for (let start = from; start < to; start += PIECE_ELEMENTS) {
    result = carryOn(start, Math.min(to, start + PIECE_ELEMENTS), result);
  }
  return result;
}

function asDoubles(a: Sample, type: Elements | undefined): Sample {
  return type === DOUBLES ? a : toDoubles(a);
}

function foldsOver(type: Elements | undefined): Folds {
  const index = type ? type.index : ELEMENTS.length;
  return folds[index] ??= FOLDS_OVER[index]();
}
