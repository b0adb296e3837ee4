// The path syntax in types: from a literal path to the tuple of its keys.

/**
 * The keys of a path, as a tuple.
 * @internal
 */
export type KeysOf<P> = P extends string ? string extends P ? Unread : Split<P> : P;

/**
 * One tuple for each path that `P` may be, even if only one key of an array is a union.
 * @internal
 */
export type EachKeyList<P> = Spread<KeysOf<P>>;

/**
 * Stands for the keys of a path that the compiler cannot read.
 * @internal
 */
export type Unread = "unread";

/**
 * The key that `[]` stands for.
 * @internal
 */
export interface Append {
  /** A marker. */
  readonly "~append": true;
}

/**
 * Turns `["db", "port" | "host"]` into `["db", "port"] | ["db", "host"]`.
 * @internal
 */
type Spread<Keys, Done extends unknown[] = []> = Keys extends readonly [] ? Done
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Key extends unknown ? Spread<Rest, [...Done, Key]> : never
  : Unread;

/**
 * The keys of a literal path, or `Unread` for one that is malformed or has an escape.
 * @internal
 */
type Split<P extends string, Keys extends unknown[] = []> = P extends ""
  ? Keys extends [] ? Unread : Keys
  : P extends `.${infer Rest}` ? Keys extends [] ? Unread : AfterDot<Rest, Keys>
  : P extends `[]${infer Rest}` ? Split<Rest, [...Keys, Append]>
  : P extends `["${infer Key}"]${infer Rest}` ? Split<Rest, [...Keys, Key]>
  : P extends `['${infer Key}']${infer Rest}` ? Split<Rest, [...Keys, Key]>
  : P extends `[${infer Index extends number}]${infer Rest}` ? Split<Rest, [...Keys, Index]>
  : P extends `[${infer Key}]${infer Rest}` ? Split<Rest, [...Keys, Key]>
  : P extends `[${string}` ? Unread
  : P extends `${infer Head}.${infer Rest}`
    ? Head extends `${infer Key}[${infer Inner}` ? Split<`[${Inner}.${Rest}`, [...Keys, Key]>
    : AfterDot<Rest, [...Keys, Head]>
  : P extends `${infer Key}[${infer Rest}` ? Split<`[${Rest}`, [...Keys, Key]>
  : [...Keys, P];

/**
 * A dot is followed by a bare key.
 * @internal
 */
type AfterDot<P extends string, Keys extends unknown[]> = P extends "" | `.${string}` | `[${string}`
  ? Unread
  : Split<P, Keys>;
