import { copyOf, DOUBLES } from "../_elements.ts";
import { type Job, periodOf, pieceOf, wholeSteps } from "../_job.ts";
import { LOOPS_FROM } from "./_loops.generated.ts";
import type { Loops } from "./_types.ts";

const MAX_LOOP_ELEMENTS = 0x7fff_ffff;
const PIECE_ELEMENTS = 4096;

// By the type of the input, and then of the output. Each row is made at its first use.
const loops: Loops[][] = [];

/** Does a job in JavaScript. */
export function runLoop(job: Job): void {
  const { index } = job.input;
  const loop = (loops[index] ??= LOOPS_FROM[index]())[job.output.index][job.operation];
  if (loop && job.length <= MAX_LOOP_ELEMENTS) return loop(job);
  const size = wholeSteps(PIECE_ELEMENTS, periodOf(job));
  for (let start = 0; start < job.length; start += size) {
    (loop ?? runThroughDoubles)(pieceOf(job, start, start + size));
  }
}

/** For an operation that has no loop between these two types. All of those round, as `scale` does. */
function runThroughDoubles(job: Job): void {
  const a = copyOf(job.a, DOUBLES);
  const b = job.b === job.a ? a : copyOf(job.b, DOUBLES);
  runLoop({ ...job, input: DOUBLES, output: DOUBLES, a, b, out: a });
  // A factor of 1 and an offset of -0 change no value, not even the sign of a zero.
  runLoop({ ...job, operation: "scale", input: DOUBLES, a, b: a, p: 1, q: -0 });
}
