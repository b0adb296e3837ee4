// The compiler narrows a union by keeping the members that are related to a guard's type, and on
// `false` by dropping those that it kept. Both steps go wrong for brands, which overlap.

/** A test that holds for exactly the numbers of the brand `T`. */
export interface Guard<T extends number> {
  /** Narrows each member of the value's type, so that a literal beside a brand is not lost. */
  <Value>(value: Value | NoInfer<Narrowed<Value, T>>): value is Narrowed<Value, T>;
  /** The form that `filter` and other callers of a callback see. */
  (value: unknown): value is T;
}

/**
 * What a `Value` is once it has passed a test for `T`. `Exact` says whether every `T` passes. If
 * not, a member that is a `T` already gets a mark that it cannot have yet, so that the compiler keeps
 * it on `false`. The mark is optional, and so asks nothing of any other number.
 */
export type Narrowed<Value, T, Exact extends boolean = true> =
  & T
  & (unknown extends Value ? unknown
    : Value extends T ? false extends Exact ? Value & { readonly "~passed"?: Value } : Value
    : T extends Value ? unknown
    : Extract<Value, number>);
