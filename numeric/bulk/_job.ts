import type { Elements } from "./_elements.ts";
import type { NumberArray } from "./types.ts";

/** An operation on the elements of two arrays. */
export type PairOperation = "add" | "sub" | "mul" | "min" | "max" | "absDiff";

/** What is done to each element. `scripts/kernels/operations.ts` has the formulas. */
export type Operation =
  | PairOperation
  | `${PairOperation}Number`
  | "clamp"
  | "convert"
  | "scale"
  | "scaleByPattern"
  | "mix";

/** Factors and offsets, equally many, that repeat along an array. */
export interface Pattern {
  readonly factors: readonly number[];
  readonly offsets: readonly number[];
}

/** One pass over arrays whose types and lengths have been checked. */
export interface Job {
  readonly operation: Operation;
  /** The type of `a` and `b`. */
  readonly input: Elements;
  /** The type of `out`. */
  readonly output: Elements;
  readonly a: NumberArray;
  /** The second array. An operation that has none repeats `a` here. */
  readonly b: NumberArray;
  readonly out: NumberArray;
  /** The length of all three. */
  readonly length: number;
  /** The operation's first number, such as a lower bound or a factor. */
  readonly p: number;
  /** Its second number, such as an upper bound or an offset. */
  readonly q: number;
  readonly pattern: Pattern | undefined;
}

/** How many elements pass before a job's pattern starts again. */
export function periodOf({ pattern }: Job): number {
  return pattern ? pattern.factors.length : 1;
}

/** The job on the elements from `start`, which is a multiple of its period, up to `end`. */
export function pieceOf(job: Job, start: number, end: number): Job {
  const a = job.a.subarray(start, end);
  const b = job.b === job.a ? a : job.b.subarray(start, end);
  return { ...job, a, b, out: job.out.subarray(start, end), length: a.length };
}

/** The most elements, near `limit`, that make a whole number of `step`s: at least one step. */
export function wholeSteps(limit: number, step: number): number {
  return Math.max(step, limit - (limit % step));
}
