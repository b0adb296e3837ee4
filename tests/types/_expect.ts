/** Whether two types are identical, so that `any` does not pass for anything else. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true
  : false;

/** Compiles only if both types are identical. */
export declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function typeOf<A>(
  value: A,
): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };

/** Some value of a type. */
export declare function a<T>(): T;

// @ts-expect-error: the checks themselves can fail
same<number, 1>();
// @ts-expect-error: and `any` does not pass them
typeOf(JSON.parse("1")).is<number>();
