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

/** Counts of elements beside a low and a high bound. Those strictly between are the ones kept. */
export interface Split {
  readonly belowLow: number;
  readonly upToLow: number;
  readonly kept: number;
  readonly upToHigh: number;
}

type Numbers = ArrayLike<number>;

/** The loops that reduce one kind of array. Each carries a result on, over at most `count` elements. */
export interface Folds {
  sum(a: Numbers, start: number, count: number, soFar: Total): Total;
  dot(a: Numbers, b: Numbers, start: number, count: number, soFar: Total): Total;
  spread(a: Numbers, centre: number, start: number, count: number, soFar: Spread): Spread;
  extent(a: Numbers, start: number, count: number, soFar: Ends): Ends;
  split(
    a: Numbers,
    low: number,
    high: number,
    between: Float64Array,
    start: number,
    count: number,
    soFar: Split,
  ): Split;
}
