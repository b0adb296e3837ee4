// Reduces a sample of any kind to a few numbers, by the fastest way that leaves the result the same.
import { checkLength, DOUBLES, ELEMENTS, type Elements } from "./_elements.ts";
import { MIN_SIMD_LENGTH } from "./_run.ts";
import { type Sample, toDoubles, typeOfSample } from "./_sample.ts";
import { FOLDS_OVER } from "./loops/_folds.generated.ts";
import type { Folds, Total } from "./loops/_types.ts";
import { foldSimd } from "./simd/_fold.ts";
import type { NumberArray } from "./types.ts";

/** So many terms of up to 32 bits have a total that is a safe integer. */
const EXACT_TERMS = 2 ** 21;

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
  return type && type.bytes <= 2 && a.length >= MIN_SIMD_LENGTH
    ? totalOfIntegers("dot", type, a as NumberArray, b as NumberArray)
    : foldsOver(type).dot(a, b);
}

export function extentOf(a: Sample): [min: number, max: number] {
  const type = typeOfSample(a);
  const { extent } = foldsOver(type);
  if (a.length === 0) return [NaN, NaN];
  if (!type?.integer || a.length < MIN_SIMD_LENGTH) return extent(a);
  const integers = a as NumberArray;
  const ends: number[] = [];
  const done = foldSimd("extent", type, integers, integers, (some) => ends.push(...extent(some)));
  if (done < a.length) ends.push(...extent(integers.subarray(done)));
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
  const done = foldSimd(fold, type, a, b, (result) => totals.push(result[0]));
  for (let start = done; start < a.length; start += EXACT_TERMS) {
    const end = start + EXACT_TERMS;
    totals.push(foldsOver(type)[fold](a.subarray(start, end), b.subarray(start, end))[0]);
  }
  return foldsOver(undefined).sum(totals);
}
