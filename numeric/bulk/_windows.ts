import { cannot } from "../../internal/_message.ts";
import { type Elements, elementsOf, type NumberArray } from "./_elements.ts";

/** The size of each of the two working windows. It matches the offsets in `kernels.wat`. */
export const WINDOW_BYTES = 32_768;

/** What is done to each pair of elements. */
export type Operation = "add" | "sub" | "mul" | "min" | "max" | "absDiff";

/** Two windows, and a routine that replaces the first `count` elements of `a` with results. */
export interface Worker {
  readonly a: NumberArray;
  readonly b: NumberArray;
  run(count: number): void;
}

/** Throws unless `array` has this length and, if `elements` are given, this type. */
export function checkMatch(array: NumberArray, length: number, elements?: Elements): void {
  const own = elementsOf(array);
  if (elements && own !== elements) {
    throw new TypeError(cannot("use an array of type", own.name, `a ${elements.name}`));
  }
  if (array.length !== length) {
    throw new RangeError(cannot("use an array of length", array.length, `length ${length}`));
  }
}

/** Carries the inputs through the worker's windows into `out`, which may overlap them. */
export function stream(
  worker: Worker,
  a: NumberArray,
  b: NumberArray | number,
  out: NumberArray,
): void {
  const { length } = out;
  const size = worker.a.length;
  // Writing must trail reading. Where no one direction does that, an input is read from a copy.
  if (overlaps(a, out) && a.BYTES_PER_ELEMENT !== out.BYTES_PER_ELEMENT) a = copyOf(a);
  let lead = leadOver(a, out);
  if (typeof b === "number") worker.b.fill(b, 0, length);
  else if (lead * leadOver(b, out) < 0) b = copyOf(b);
  else lead ||= leadOver(b, out);

  for (let done = 0; done < length; done += size) {
    const count = Math.min(size, length - done);
    const start = lead > 0 ? length - done - count : done;
    worker.a.set(a.subarray(start, start + count));
    if (typeof b !== "number") worker.b.set(b.subarray(start, start + count));
    worker.run(count);
    out.set(count < size ? worker.a.subarray(0, count) : worker.a, start);
  }
}

function overlaps(input: NumberArray, out: NumberArray): boolean {
  return input.buffer === out.buffer && input.byteOffset < out.byteOffset + out.byteLength &&
    out.byteOffset < input.byteOffset + input.byteLength;
}

// How many bytes `out` starts after an input that it overlaps.
function leadOver(input: NumberArray, out: NumberArray): number {
  return overlaps(input, out) ? out.byteOffset - input.byteOffset : 0;
}

// Not `slice`, which on a `Buffer` gives a view.
function copyOf(array: NumberArray): NumberArray {
  const copy = new (elementsOf(array).create)(array.length);
  copy.set(array);
  return copy;
}
