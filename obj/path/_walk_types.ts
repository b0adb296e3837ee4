// Follows a tuple of keys through a type, one key at a time. Each step gives a union of a `Slot` for
// every member that the key may name, and of `Absent` if it may name none.
import type { Append, KeysOf } from "./_key_types.ts";

/**
 * Wraps a member's type, so that it can be told from `Absent` even if it is a type parameter.
 * @internal
 */
export interface Slot<Value> {
  /** The member. */
  readonly value: Value;
}

/** @internal */
export type Contents<Found> = Found extends Slot<infer Value> ? Value : Found;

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
export type Walk<T, Keys, Mode extends Access> = Keys extends readonly [] ? T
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
export type Slots<T, Key, Mode extends Access> = T extends Absent | null | undefined ? Absent
  : Key extends Append ? Appended<T>
  : T extends ReadonlyMap<infer EntryKey, infer Entry>
    ? Key extends MapProperty<T, Mode> ? Property<T, Key>
    : Key extends EntryKey ? Slot<Entry> | Absent
    : Nothing<Mode>
  : IsPastEnd<T, Key> extends true ? Nothing<Mode>
  : Property<T, Key>;

/**
 * A tuple has no room for another element.
 * @internal
 */
type Appended<T> = T extends readonly (infer Item)[]
  ? number extends T["length"] ? Slot<Item> : never
  : Absent;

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
