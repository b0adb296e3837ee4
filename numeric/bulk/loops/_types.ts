import type { Job, Operation } from "../_job.ts";

/** Does a job from the first element to the last. */
export type Loop = (job: Job) => void;

/** The loops from one element type to another. Unequal types have only some. */
export type Loops = Partial<Record<Operation, Loop>>;

/** A rounded total, and what the roundings lost. */
export type Total = [total: number, lost: number];

/** The loops that reduce arrays of one kind to a few numbers. */
export interface Folds {
  /** Exact for integers, while the total is a safe integer. */
  sum(a: ArrayLike<number>): Total;
  /** Exact for integers of up to 16 bits, while the total is a safe integer. */
  dot(a: ArrayLike<number>, b: ArrayLike<number>): Total;
  /** The sums of the differences from `centre`, and of their squares. */
  spread(a: ArrayLike<number>, centre: number): [differences: number, squares: number];
  /** For at least one element. */
  extent(a: ArrayLike<number>): [min: number, max: number];
}
