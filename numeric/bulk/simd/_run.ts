// Runs jobs on the SIMD kernels: where the arrays lie if that is in one workspace, and else through
// the shared machine's windows.
import { holds } from "../_elements.ts";
import { type Job, type Pattern, periodOf, pieceOf, wholeSteps } from "../_job.ts";
import { runLoop } from "../loops/_run.ts";
import { FACTORS_AT, MAX_PERIOD, OFFSETS_AT, RESERVED_BYTES, VECTOR_BYTES } from "./_layout.ts";
import { allParts, linkInDoubles, linkInLanes } from "./_link.ts";
import { kernelOn, type Machine, machineHolding, sharedMachine, WINDOW_BYTES } from "./_machine.ts";

export const A_WINDOW = RESERVED_BYTES;
export const B_WINDOW = A_WINDOW + WINDOW_BYTES;
const OUT_WINDOW = B_WINDOW + WINDOW_BYTES;

/** An engine moves a hot kernel to its optimizing compiler only between calls, so calls are short. */
export const MAX_CALL_ELEMENTS = 65_536;

/** A job's kernel, ready to run on `count` elements, which it rounds up to whole steps. */
type Prepared = (a: number, b: number, out: number, count: number) => void;

/** Does a job and gives `true`, unless SIMD is missing or a loop would be faster. */
export function runSimd(job: Job): boolean {
  if (periodOf(job) > MAX_PERIOD) return false;
  const home = machineHolding(job.out);
  if (home && machineHolding(job.a) === home && machineHolding(job.b) === home) {
    runInPlace(job, home);
    return true;
  }
  const machine = repaysCopying(job) && sharedMachine();
  if (machine) runThroughWindows(job, machine);
  return Boolean(machine);
}

function repaysCopying({ input, output }: Job): boolean {
  return input.bytes < 8 || output.bytes < 8;
}

function runInPlace(job: Job, machine: Machine): void {
  const { a, b, out, input, output } = job;
  const kernel = prepare(job, machine);
  const step = VECTOR_BYTES * periodOf(job);
  const size = wholeSteps(MAX_CALL_ELEMENTS, step);
  // A kernel writes whole vectors, so the last few elements are left to a loop.
  const end = out.length - (out.length % step);
  for (let start = 0; start < end; start += size) {
    kernel(
      a.byteOffset + start * input.bytes,
      b.byteOffset + start * input.bytes,
      out.byteOffset + start * output.bytes,
      Math.min(size, end - start),
    );
  }
  if (end < out.length) runLoop(pieceOf(job, end, out.length));
}

function runThroughWindows(job: Job, machine: Machine): void {
  const { a, b, out, input, output } = job;
  const { length } = out;
  const kernel = prepare(job, machine);
  const capacity = WINDOW_BYTES / Math.max(input.bytes, output.bytes);
  const size = Math.min(length, wholeSteps(capacity, periodOf(job)));
  // The fewer windows are in use, the more of them stays in the processor's nearest cache.
  const bAt = b === a ? A_WINDOW : B_WINDOW;
  const outAt = output.bytes <= input.bytes ? A_WINDOW : OUT_WINDOW;
  const aWindow = new input.create(machine.buffer, A_WINDOW, size);
  const bWindow = b === a ? aWindow : new input.create(machine.buffer, bAt, size);
  const outWindow = input === output ? aWindow : new output.create(machine.buffer, outAt, size);
  for (let start = 0; start < length; start += size) {
    const count = Math.min(size, length - start);
    aWindow.set(count === length ? a : a.subarray(start, start + count));
    if (b !== a) bWindow.set(count === length ? b : b.subarray(start, start + count));
    kernel(A_WINDOW, bAt, outAt, count);
    out.set(count === size ? outWindow : outWindow.subarray(0, count), start);
  }
}

function prepare(job: Job, machine: Machine): Prepared {
  const { operation, input, output, p, q, pattern } = job;
  const inLanes = input === output && operation in allParts().lanes[input.lane].formulas &&
    holds(input, p) && holds(input, q);
  const kernel = inLanes
    ? kernelOn(machine, operation + input.lane, () => linkInLanes(operation, input))
    : kernelOn(
      machine,
      operation + input.lane + output.lane,
      () => linkInDoubles(operation, input, output),
    );
  const lanes = inLanes ? VECTOR_BYTES / input.bytes : 2;
  const inStep = lanes * input.bytes;
  const outStep = lanes * output.bytes;
  const patternEnd = pattern ? storePattern(pattern, machine) : 0;
  return (a, b, out, count) =>
    kernel(a, b, out, a + count * input.bytes, inStep, outStep, patternEnd, p, q);
}

/** Gives the bytes that the factors take, as do the offsets. */
function storePattern({ factors, offsets }: Pattern, { buffer }: Machine): number {
  for (const [values, address] of [[factors, FACTORS_AT], [offsets, OFFSETS_AT]] as const) {
    const stored = new Float64Array(buffer, address, 2 * values.length);
    stored.set(values);
    stored.set(values, values.length);
  }
  return 2 * factors.byteLength;
}
