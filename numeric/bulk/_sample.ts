import { asNumber } from "../checks/_arguments.ts";
import { copyOf, type Elements, elementsOf } from "./_elements.ts";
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
