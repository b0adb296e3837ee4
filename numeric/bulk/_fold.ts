// Reduces a sample of any kind to a few numbers, by the fastest way that leaves the result the same.
import { checkLength, DOUBLES, ELEMENTS, type Elements } from "./_elements.ts";
import { type Sample, toDoubles, typeOfSample } from "./_sample.ts";
import { FOLDS_OVER } from "./loops/_folds.generated.ts";
import type { Ends, Folds, Total } from "./loops/_types.ts";
import { foldSimd } from "./simd/_fold.ts";
import type { NumberArray } from "./types.ts";

/** Below this length, a loop has finished before a kernel is set up. */
const MIN_SIMD_LENGTH = 512;

/** A loop totals so many integers, or products of them, exactly. */
const EXACT_TERMS = 2 ** 20;

// By element type, and last for ordinary arrays. Each is made at its first use.
const folds: Folds[] = [];

export function foldsOver(type: Elements | undefined): Folds {
  const index = type ? type.index : ELEMENTS.length;
  return folds[index] ??= FOLDS_OVER[index]();
}

export function totalOf(a: Sample): Total {
  const type = typeOfSample(a);
  return type?.integer && a.length >= MIN_SIMD_LENGTH
    ? totalOfIntegers("sum", type, a as NumberArray, a as NumberArray)
    : foldsOver(type).sum(a);
}

export function totalOfProducts(a: Sample, b: Sample): Total {
  const type = typeOfSample(a);
  const otherType = typeOfSample(b);
  checkLength(b.length, a.length);
  if (type !== otherType) return foldsOver(DOUBLES).dot(toDoubles(a), toDoubles(b));
  return type?.integer && a.length >= MIN_SIMD_LENGTH
    ? totalOfIntegers("dot", type, a as NumberArray, b as NumberArray)
    : foldsOver(type).dot(a, b);
}

export function extentOf(a: Sample): Ends {
  const type = typeOfSample(a);
  if (a.length === 0) return { min: NaN, max: NaN };
  return type && a.length >= MIN_SIMD_LENGTH
    ? extentOfPieces(type, a as NumberArray)
    : foldsOver(type).extent(a);
}

function extentOfPieces(type: Elements, a: NumberArray): Ends {
  const ends: number[] = [];
  const take = (some: NumberArray) => {
    const { min, max } = foldsOver(type).extent(some);
    ends.push(min, max);
  };
  const done = foldSimd("extent", type, a, a, take);
  if (done < a.length) take(a.subarray(done));
  return foldsOver(undefined).extent(ends);
}

/** Each piece has an exact total, so the way that the pieces are cut makes no difference. */
function totalOfIntegers(
  fold: "sum" | "dot",
  type: Elements,
  a: NumberArray,
  b: NumberArray,
): Total {
  const totals: number[] = [];
  const done = foldSimd(fold, type, a, b, (result) => totals.push(result[0], result[1]));
  for (let start = done; start < a.length; start += EXACT_TERMS) {
    const end = start + EXACT_TERMS;
    const { total, lost } = foldsOver(type)[fold](a.subarray(start, end), b.subarray(start, end));
    totals.push(total, lost);
  }
  return foldsOver(undefined).sum(totals);
}
