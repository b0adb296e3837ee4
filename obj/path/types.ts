/** A path in the string syntax, or its keys in an array. */
export type Path = string | readonly PropertyKey[];

/**
 * What `get` gives for the path `P` into a `T`: `any` where the type says nothing of that path, and
 * also `Fallback` where the path may lead nowhere.
 */
export type ValueAt<T, P extends Path, Fallback = undefined> = Found<T, P> extends infer Value
  ? [Value] extends [Absent] ? Untyped
  :
    | Exclude<Value, undefined | Absent>
    | ([Extract<Value, undefined | Absent>] extends [never] ? never : Fallback)
  : never;

/**
 * What `set` takes for the path `P` into a `T`. If `P` is one of several paths, the value must fit
 * them all.
 */
export type Settable<T, P extends Path> = [Setters<T, P>] extends [(value: infer Value) => void]
  ? Value
  : never;

/**
 * `unknown` while `Key` is a type parameter, and `never` once it is known, so that known keys get
 * the stricter check of {@linkcode Settable}. The compiler judges a look-up with an open key by
 * the branches that the key could take, and only `"open"` is there to take.
 * @internal
 */
export type WhileGeneric<Key> = { open: unknown }[Key extends PropertyKey ? never : "open"];

/**
 * A function for each path that `P` may be, which takes what may be stored there.
 * @internal
 */
type Setters<T, P extends Path> = EachKeyList<KeysOf<P>> extends infer Keys
  ? Keys extends unknown ? (value: Storable<SlotsAt<T, Keys>>) => void : never
  : never;

/**
 * The slots that a write along `Keys` may reach.
 * @internal
 */
type SlotsAt<T, Keys> = Keys extends readonly [...infer Front, infer Last]
  ? Walk<T, Front, "write"> extends infer Parent
    ? 0 extends 1 & Parent ? Absent : Slots<Parent, Last, "write">
  : never
  : Absent;

/** @internal */
type Storable<Found> = [Found] extends [never] ? never
  : [Found] extends [Absent] ? unknown
  : Contents<Exclude<Found, Absent>> | IntoEmptyArray<Found>;

/**
 * A literal `[]` has the type `never[]`, which says nothing of the elements to come.
 * @internal
 */
type IntoEmptyArray<Found> = [Found] extends [Absent | Slot<never>] ? unknown : never;

/**
 * Wraps a member's type, so that it can be told from `Absent` even if it is a type parameter.
 * @internal
 */
interface Slot<Value> {
  /** The member. */
  readonly value: Value;
}

/** @internal */
type Contents<Found> = Found extends Slot<infer Value> ? Value : Found;

/**
 * Turns `["db", "port" | "host"]` into `["db", "port"] | ["db", "host"]`.
 * @internal
 */
type EachKeyList<Keys, Done extends unknown[] = []> = Keys extends readonly [] ? Done
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Key extends unknown ? EachKeyList<Rest, [...Done, Key]> : never
  : Unread;

/** @internal */
// deno-lint-ignore no-explicit-any
export type Untyped = any;

/**
 * Marks a branch of the type in which the path may lead nowhere.
 * @internal
 */
export interface Absent {
  /** A marker. */
  readonly "~absent": true;
}

/**
 * Stands for the keys of a path that the compiler cannot read.
 * @internal
 */
type Unread = "unread";

/**
 * The keys of a path, as a tuple.
 * @internal
 */
export type KeysOf<P> = P extends string ? string extends P ? Unread : Split<P> : P;

/** @internal */
export type Access = "read" | "write";

/**
 * The type at a path, or `Absent` alone where the type says nothing.
 * @internal
 */
export type Found<T, P> = Walk<T, KeysOf<P>, "read">;

/**
 * The recursion follows the path, so a recursive type ends when the path does.
 * @internal
 */
type Walk<T, Keys, Mode extends Access> = Keys extends readonly [] ? T
  : Keys extends readonly [infer Key, ...infer Rest]
    ? 0 extends 1 & T ? Absent : Walk<Member<T, Key, Mode>, Rest, Mode>
  : Absent;

/**
 * What one key leads to.
 * @internal
 */
export type Member<T, Key, Mode extends Access> = Contents<Slots<T, Key, Mode>>;

/**
 * A map has entries, and for a read also what its class provides.
 * @internal
 */
type Slots<T, Key, Mode extends Access> = T extends Absent | null | undefined ? Absent
  : T extends ReadonlyMap<infer EntryKey, infer Entry>
    ? Key extends MapProperty<T, Mode> ? Property<T, Key>
    : Key extends EntryKey ? Slot<Entry> | Absent
    : Nothing<Mode>
  : IsPastEnd<T, Key> extends true ? Nothing<Mode>
  : Property<T, Key>;

/**
 * For a key that the type rules out: a read finds nothing, and a write would break the type.
 * @internal
 */
type Nothing<Mode extends Access> = Mode extends "write" ? never : Absent;

/**
 * Whether `Key` is an index after the last element of a tuple.
 * @internal
 */
type IsPastEnd<T, Key> = T extends readonly unknown[] ? number extends T["length"] | Key ? false
  : `${Key & (string | number)}` extends keyof T | `-${string}` ? false
  : `${Key & (string | number)}` extends `${bigint}` ? true
  : false
  : false;

/** @internal */
export type MapProperty<T, Mode extends Access> = Mode extends "read" ? keyof T
  : Exclude<keyof T, keyof Map<unknown, unknown>>;

/**
 * An element of an array or a record may be missing; a declared member or tuple element is not.
 * @internal
 */
type Property<T, Key> = Key extends string | number
  ? Key extends keyof Declared<T> ? Slot<T[Key & keyof T]>
  : `${Key}` extends keyof Declared<T> ? Slot<T[`${Key}` & keyof T]>
  : Key extends `${infer Index extends number}` ? Element<T, Index>
  : Key extends number
    ? [T, `${Key}`] extends [readonly unknown[], `-${infer Count extends number}`]
      ? FromEnd<T, Count>
    : Element<T, Key>
  : Key extends keyof T ? Slot<T[Key]> | Absent
  : Absent
  : Key extends keyof T ? Slot<T[Key]>
  : Absent;

/** @internal */
type Element<T, Index> = Index extends keyof Declared<T> ? Slot<T[Index & keyof T]>
  : Index extends keyof T ? Slot<T[number & keyof T]> | Absent
  : Absent;

/**
 * The element `Count` places from the end of an array or a tuple.
 * @internal
 */
type FromEnd<T, Count, Passed extends unknown[] = [0]> = T extends
  readonly [...infer Front, infer Last]
  ? Passed["length"] extends Count ? Slot<Last> : FromEnd<Front, Count, [...Passed, 0]>
  : T extends readonly [] ? Absent
  : Slot<T[number & keyof T]> | Absent;

/**
 * The members of `T` apart from its index signatures.
 * @internal
 */
export type Declared<T> = {
  [Key in keyof T as Record<never, never> extends Record<Key, 0> ? never : Key]: 0;
};

/**
 * The keys of a literal path, or `Unread` for one that is malformed or has an escape.
 * @internal
 */
type Split<P extends string, Keys extends unknown[] = []> = P extends ""
  ? Keys extends [] ? Unread : Keys
  : P extends `.${infer Rest}` ? Keys extends [] ? Unread : AfterDot<Rest, Keys>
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
