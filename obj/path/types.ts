/** A path in the string syntax, or its keys in an array. */
export type Path = string | readonly PropertyKey[];

/**
 * What `get` gives.
 * @internal
 */
export type Got<T, P extends Path, Fallback> = Found<T, P> extends infer Value
  ? [Value] extends [Absent] ? Untyped
  :
    | Exclude<Value, undefined | Absent>
    | ([Extract<Value, undefined | Absent>] extends [never] ? never : Fallback)
  : never;

/**
 * What `set` takes.
 * @internal
 */
export type Settable<T, P extends Path> = P extends unknown
  ? Found<T, P> extends infer Value ? [Value] extends [Absent] ? unknown : Exclude<Value, Absent>
  : never
  : never;

/** @internal */
// deno-lint-ignore no-explicit-any
type Untyped = any;

/**
 * Marks a branch of the type in which the path may lead nowhere.
 * @internal
 */
interface Absent {
  /** A marker. */
  readonly "~absent": true;
}

/**
 * The type at a path, or `Absent` alone where the type says nothing. The recursion follows the
 * path, so a recursive type ends when the path does.
 * @internal
 */
type Found<T, P extends Path> = 0 extends 1 & T ? Absent
  : P extends string ? string extends P ? Absent : Walk<T, Split<P>>
  : Walk<T, P>;

/** @internal */
type Walk<T, Keys> = Keys extends readonly [] ? T
  : 0 extends 1 & T ? Absent
  : Keys extends readonly [infer Key, ...infer Rest] ? Walk<Member<T, Key>, Rest>
  : Absent;

/**
 * An element of an array or a record may be missing; a declared member or tuple element is not.
 * @internal
 */
type Member<T, Key> = T extends Absent | null | undefined ? Absent
  : Key extends string | number ? Key extends keyof Declared<T> ? T[Key & keyof T]
    : `${Key}` extends keyof Declared<T> ? T[`${Key}` & keyof T]
    : Key extends `${infer Index extends number}` ? Member<T, Index>
    : Key extends keyof T ? T[Key extends number ? number & keyof T : Key] | Absent
    : Absent
  : Key extends keyof T ? T[Key]
  : Absent;

/**
 * The members of `T` apart from its index signatures.
 * @internal
 */
type Declared<T> = {
  [Key in keyof T as Record<never, never> extends Record<Key, 0> ? never : Key]: 0;
};

/**
 * The keys of a literal path, or `unknown` for one that is malformed or has an escape.
 * @internal
 */
type Split<P extends string, Keys extends unknown[] = []> = P extends "" ? Keys
  : P extends `.${infer Rest}` ? Split<Rest, Keys>
  : P extends `["${infer Key}"]${infer Rest}` ? Split<Rest, [...Keys, Key]>
  : P extends `['${infer Key}']${infer Rest}` ? Split<Rest, [...Keys, Key]>
  : P extends `[${infer Index extends number}]${infer Rest}` ? Split<Rest, [...Keys, Index]>
  : P extends `[${string}` ? unknown
  : P extends `${infer Head}.${infer Rest}`
    ? Head extends `${infer Key}[${infer Inner}` ? Split<`[${Inner}.${Rest}`, [...Keys, Key]>
    : Split<Rest, [...Keys, Head]>
  : P extends `${infer Key}[${infer Rest}` ? Split<`[${Rest}`, [...Keys, Key]>
  : [...Keys, P];
