// Runs jobs on the SIMD kernels: where the arrays lie if that is in one workspace, and else through
// the staging memory's windows.
import { typedArrayOffset } from "../../../internal/_typed_array.ts";
import { DOUBLES } from "../_elements.ts";
import { type Job, periodOf, pieceOf, wholeSteps } from "../_job.ts";
import { runLoop } from "../loops/_run.ts";
import type { NumberArray } from "../types.ts";
import {
  A_WINDOW,
  B_WINDOW,
  MAX_CALL_ELEMENTS,
  MAX_PERIOD,
  OUT_WINDOW,
  WINDOW_BYTES,
} from "./_layout.ts";
import { memoryHolding, type StagingMemory, stagingMemory } from "./_memory.ts";
import { prepare, type Prepared } from "./_prepare.ts";

/** Does a job and gives `true`, unless there is no kernel for it here or a loop is faster. */
export function runSimd(job: Job): boolean {
  const staging = stagingMemory();
  if (!staging || periodOf(job) > MAX_PERIOD) return false;
  const home = memoryHolding(job.out);
  const holds = (array: NumberArray) => array === job.out || memoryHolding(array) === home;
  const inPlace = home && holds(job.a) && (job.b === job.a || holds(job.b));
  if (!inPlace && loopOutrunsWindows(job)) return false;
  const prepared = prepare(job, inPlace ? home : staging);
  if (!prepared) return false;
  if (inPlace) runInPlace(job, prepared);
  else runThroughWindows(job, prepared, staging);
  return true;
}

/**
 * A vector holds only two doubles, which does not repay copying three arrays of them. The
 * exceptions are `Math.min` and `Math.max`, which are slow in a loop.
 */
function loopOutrunsWindows({ operation, input, output, a, b }: Job): boolean {
  return input === DOUBLES && output === DOUBLES && b !== a &&
    operation !== "min" && operation !== "max";
}

function runInPlace(job: Job, { step, run }: Prepared): void {
  const { a, b, out, length, input, output } = job;
  const size = wholeSteps(MAX_CALL_ELEMENTS, step);
  // A kernel writes whole steps, so the last few elements are left to a loop.
  const end = length - (length % step);
  for (let start = 0; start < end; start += size) {
    run(
      typedArrayOffset(a) + start * input.bytes,
      typedArrayOffset(b) + start * input.bytes,
      typedArrayOffset(out) + start * output.bytes,
      Math.min(size, end - start),
    );
  }
  if (end < length) runLoop(pieceOf(job, end, length));
}

function runThroughWindows(job: Job, { step, run }: Prepared, { windows }: StagingMemory): void {
  const { a, b, out, length, input, output } = job;
  const size = wholeSteps(WINDOW_BYTES / Math.max(input.bytes, output.bytes), step);
  const inputs = windows[input.index];
  // Results replace `a` where they fit, which leaves more of the cache to the rest.
  const widens = output.bytes > input.bytes;
  const outputs = windows[output.index];
  const results = (widens ? outputs.out : outputs.a).subarray(0, Math.min(size, length));
  for (let start = 0; start < length; start += size) {
    const count = Math.min(size, length - start);
    inputs.a.set(count === length ? a : a.subarray(start, start + count));
    if (b !== a) inputs.b.set(count === length ? b : b.subarray(start, start + count));
    run(A_WINDOW, b === a ? A_WINDOW : B_WINDOW, widens ? OUT_WINDOW : A_WINDOW, count);
    out.set(count === size || count === length ? results : results.subarray(0, count), start);
  }
}
