import { asNumber } from "../checks/_arguments.ts";
import { copyOf, DOUBLES, type Elements, elementsOf } from "./_elements.ts";
import type { NumberArray } from "./types.ts";

/** What the statistics take. */
export type Sample = NumberArray | readonly number[];

const EXPECTED = "an array or a typed array of numbers";

/** The type of a typed array; `undefined` for an ordinary one. */
export function typeOfSample(sample: Sample, expected = EXPECTED): Elements | undefined {
  return Array.isArray(sample) ? undefined : elementsOf(sample, expected);
}

/** A copy, as doubles. Throws for an element that is no number. */
export function toDoubles(sample: Sample): Float64Array {
  if (typeOfSample(sample)) return new Float64Array(sample);
  const doubles = new Float64Array(sample.length);
  for (let i = 0; i < doubles.length; i++) doubles[i] = asNumber(sample[i]);
  return doubles;
}

/** The elements from `start` up to `end`, as doubles. Not to be written to. */
export function doublesOf(sample: Sample, start: number, end: number): Float64Array {
  const type = typeOfSample(sample);
  const piece = type ? (sample as NumberArray).subarray(start, end) : sample.slice(start, end);
  return type === DOUBLES ? piece as Float64Array : toDoubles(piece);
}

/** A copy, with each element times `2 ** exponent`. */
export function scaled(a: Sample, exponent: number): Float64Array {
  const doubles = toDoubles(a);
  // In two steps, because the whole power may lie beyond the doubles.
  const half = Math.trunc(exponent / 2);
  const first = 2 ** half;
  const second = 2 ** (exponent - half);
  for (let i = 0; i < doubles.length; i++) doubles[i] = doubles[i] * first * second;
  return doubles;
}

/** A copy in rising order. A typed array keeps its type, which sorts faster than doubles. */
export function sortedCopy(sample: Sample): NumberArray {
  const type = typeOfSample(sample);
  return (type ? copyOf(sample as NumberArray, type) : toDoubles(sample)).sort();
}

/** The first `count` elements, or all if there are fewer. Not to be written to. */
export function headOf(sample: Sample, count: number): Sample {
  const type = typeOfSample(sample);
  if (sample.length <= count) return sample;
  return type ? (sample as NumberArray).subarray(0, count) : sample.slice(0, count);
}
