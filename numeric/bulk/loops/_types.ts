import type { Job, Operation } from "../_job.ts";

/** Does a job from the first element to the last. */
export type Loop = (job: Job) => void;

/** The loops from one element type to another. Unequal types have only some. */
export type Loops = Partial<Record<Operation, Loop>>;

/** A rounded total, and what the roundings lost. */
export interface Total {
  readonly total: number;
  readonly lost: number;
}

/** The totals of the differences from a centre, and of their squares. */
export interface Spread {
  readonly differences: Total;
  readonly squares: Total;
}

export interface Ends {
  readonly min: number;
  readonly max: number;
}

type Numbers = ArrayLike<number>;

/** The loops that reduce one kind of array. Each carries a result on, from `start` up to `end`. */
export interface Folds {
  sum(a: Numbers, start: number, end: number, soFar: Total): Total;
  dot(a: Numbers, b: Numbers, start: number, end: number, soFar: Total): Total;
  spread(a: Numbers, centre: number, start: number, end: number, soFar: Spread): Spread;
  extent(a: Numbers, start: number, end: number, soFar: Ends): Ends;
}
