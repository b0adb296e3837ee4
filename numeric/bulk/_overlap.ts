// Loops and kernels go from the first element to the last, so `out` must not run ahead of an input.
import { typedArrayOffset } from "../../internal/_typed_array.ts";
import { copyOf } from "./_elements.ts";
import { type Job, periodOf, pieceOf, wholeSteps } from "./_job.ts";
import type { NumberArray } from "./types.ts";

const PIECE_BYTES = 32_768;

/** Whether going forwards could write over an element of an input before it is read. */
export function overtakesInput({ a, b, out, input, output }: Job): boolean {
  if (output.bytes > input.bytes) return overlaps(a, out) || (b !== a && overlaps(b, out));
  // The offsets settle most calls without `buffer`, which costs more to read than a short loop.
  const start = typedArrayOffset(out);
  if (start === 0) return false;
  return (start > typedArrayOffset(a) && overlaps(a, out)) ||
    (b !== a && start > typedArrayOffset(b) && overlaps(b, out));
}

/** Does such a job with `run`, in pieces from the end, each of which reads from copies. */
export function runBackwards(job: Job, run: (job: Job) => void): void {
  const { input, output, out } = job;
  // Going backwards in its turn would write over these.
  const trailsOut = (array: NumberArray) =>
    overlaps(array, out) && (input.bytes > output.bytes || array.byteOffset > out.byteOffset);
  const whole = withCopies(job, trailsOut);
  const size = wholeSteps(PIECE_BYTES / input.bytes, periodOf(job));
  for (let index = Math.ceil(out.length / size) - 1; index >= 0; index--) {
    const piece = pieceOf(whole, index * size, (index + 1) * size);
    run(withCopies(piece, (array) => overlaps(array, piece.out)));
  }
}

function withCopies(job: Job, needsCopy: (array: NumberArray) => boolean): Job {
  const safe = (array: NumberArray) => needsCopy(array) ? copyOf(array, job.input) : array;
  const a = safe(job.a);
  return { ...job, a, b: job.b === job.a ? a : safe(job.b) };
}

function overlaps(one: NumberArray, other: NumberArray): boolean {
  return one.byteOffset < other.byteOffset + other.byteLength &&
    other.byteOffset < one.byteOffset + one.byteLength &&
    mayShareMemory(one.buffer, other.buffer);
}

// A `SharedArrayBuffer` that was sent twice arrives as two objects, with nothing to tell it by.
function mayShareMemory(one: ArrayBufferLike, other: ArrayBufferLike): boolean {
  return one === other || (isShared(one) && isShared(other));
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}
