// Chooses how a job is done. Every way gives the same results.
import type { Job } from "./_job.ts";
import { overtakesInput, runBackwards } from "./_overlap.ts";
import { repaysTables, runByTables } from "./_table.ts";
import { runLoop } from "./loops/_run.ts";
import { runSimd } from "./simd/_run.ts";
import type { NumberArray } from "./types.ts";

/** Below this length, a loop has finished before a kernel is set up. */
const MIN_SIMD_LENGTH = 256;

/** Does a job, and gives its `out`. */
export function run(job: Job): NumberArray {
  if (overtakesInput(job)) runBackwards(job, runForwards);
  else runForwards(job);
  return job.out;
}

function runForwards(job: Job): void {
  if (job.length >= MIN_SIMD_LENGTH && runSimd(job)) return;
  if (repaysTables(job)) runByTables(job);
  else runLoop(job);
}
