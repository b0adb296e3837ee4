// Runs jobs on the SIMD kernels: where the arrays lie if that is in one workspace, and else through
// the shared machine's windows.
import { byteOffsetOf } from "../../../internal/_typed_array.ts";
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
import { type Machine, machineHolding, type SharedMachine, sharedMachine } from "./_machine.ts";
import { prepare } from "./_prepare.ts";

/** Does a job and gives `true`, unless there is no kernel for it here. */
export function runSimd(job: Job): boolean {
  const shared = sharedMachine();
  if (!shared || periodOf(job) > MAX_PERIOD) return false;
  const home = machineHolding(job.out);
  const holds = (array: NumberArray) => array === job.out || machineHolding(array) === home;
  if (home && holds(job.a) && (job.b === job.a || holds(job.b))) runInPlace(job, home);
  else runThroughWindows(job, shared);
  return true;
}

function runInPlace(job: Job, machine: Machine): void {
  const { a, b, out, length, input, output } = job;
  const { step, run } = prepare(job, machine);
  const size = wholeSteps(MAX_CALL_ELEMENTS, step);
  // A kernel writes whole steps, so the last few elements are left to a loop.
  const end = length - (length % step);
  for (let start = 0; start < end; start += size) {
    run(
      byteOffsetOf(a) + start * input.bytes,
      byteOffsetOf(b) + start * input.bytes,
      byteOffsetOf(out) + start * output.bytes,
      Math.min(size, end - start),
    );
  }
  if (end < length) runLoop(pieceOf(job, end, length));
}

function runThroughWindows(job: Job, machine: SharedMachine): void {
  const { a, b, out, length, input, output } = job;
  const { step, run } = prepare(job, machine);
  const size = wholeSteps(WINDOW_BYTES / Math.max(input.bytes, output.bytes), step);
  const inputs = machine.windows[input.index];
  // Results replace `a` where they fit, which leaves more of the cache to the rest.
  const widens = output.bytes > input.bytes;
  const outputs = machine.windows[output.index];
  const results = (widens ? outputs.out : outputs.a).subarray(0, Math.min(size, length));
  for (let start = 0; start < length; start += size) {
    const count = Math.min(size, length - start);
    inputs.a.set(count === length ? a : a.subarray(start, start + count));
    if (b !== a) inputs.b.set(count === length ? b : b.subarray(start, start + count));
    run(A_WINDOW, b === a ? A_WINDOW : B_WINDOW, widens ? OUT_WINDOW : A_WINDOW, count);
    out.set(count === size || count === length ? results : results.subarray(0, count), start);
  }
}
