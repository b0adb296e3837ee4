import type { Job, Operation } from "../_job.ts";

/** Does a job from the first element to the last. */
export type Loop = (job: Job) => void;

/** The loops from one element type to another. Unequal types have only some. */
export type Loops = Partial<Record<Operation, Loop>>;

// The folds give objects. With a tuple, Node.js 20 can stay in slow code for a long loop.

/** A rounded total, and what the roundings lost. */
export interface Total {
  readonly total: number;
  readonly lost: number;
}

export interface Ends {
  readonly min: number;
  readonly max: number;
}

/** The loops that reduce arrays of one kind to a few numbers. */
export interface Folds {
  sum(a: ArrayLike<number>): Total;
  dot(a: ArrayLike<number>, b: ArrayLike<number>): Total;
  /** The sums of the differences from `centre`, and of their squares. */
  spread(a: ArrayLike<number>, centre: number): { differences: number; squares: number };
  /** For at least one element. */
  extent(a: ArrayLike<number>): Ends;
}
