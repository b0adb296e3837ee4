import type { Narrowed } from "../num/brands/_guard.ts";
import type { Finite } from "../num/brands/brands.ts";

/** A test that only some numbers of the brand `T` pass, so that `false` rules nothing out. */
export interface Relation<Rest extends unknown[], T extends number = Finite> {
  /** Tests a number. */
  (value: number, ...rest: Rest): boolean;
  /** Tests any value, and narrows it where it passes. */
  <Value>(
    value: Value | NoInfer<Narrowed<Value, T, false>>,
    ...rest: Rest
  ): value is Narrowed<Value, T, false>;
  /** The form that is left where the test is one of several. */
  (value: unknown, ...rest: Rest): value is Narrowed<T, T, false>;
}
