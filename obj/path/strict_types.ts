// Paths that a type has. Only the path as written is followed, so a large or recursive type costs
// no more than a small one.
import type { Append, KeysOf } from "./_key_types.ts";
import type {
  Absent,
  Access,
  Declared,
  Found,
  MapProperty,
  Member,
  Untyped,
} from "./_walk_types.ts";
import type { Path } from "./types.ts";

/** `P` if `T` has that path. Else the paths that come nearest, which an editor then offers. */
export type KnownPath<T, P extends Path> = [Allows<T, KeysOf<P>, "read">] extends [true] ? P
  : Nearest<T, P>;

/** `P` if `T` has that path and its end is not `readonly`. Else the paths that come nearest. */
export type WritablePath<T, P extends Path> = [Allows<T, KeysOf<P>, "write">] extends [true] ? P
  : Nearest<T, P>;

/** What `strictGet` gives for the path `P` into a `T`. */
export type StrictValueAt<T, P extends Path> = Found<T, P> extends infer Value
  ? [Value] extends [Absent] ? Untyped : Exclude<Value, Absent>
  : never;

/**
 * `true` if some member of the union `T` has the path, for each path that `Keys` may be.
 * @internal
 */
type Allows<T, Keys, Mode extends Access> = 0 extends 1 & T ? true
  : Keys extends readonly [] ? Mode extends "read" ? true : false
  : Keys extends readonly [infer Key, ...infer Rest] ? AllowsKey<T, Key, Rest, Mode>
  : false;

/** @internal */
type AllowsKey<T, Key, Rest, Mode extends Access> = Key extends Append ? false
  : Member<T, Key, Mode> extends infer Child
    ? 0 extends 1 & Child ? Rest extends readonly [] ? AllowsLast<T, Key, Mode> : true
    : [Child] extends [Absent] ? false
    : Rest extends readonly [] ? AllowsLast<T, Key, Mode>
    : Allows<Exclude<Child, Absent>, Rest, Mode>
  : never;

/** @internal */
type AllowsLast<T, Key, Mode extends Access> = Mode extends "read" ? true
  : true extends IsReadonly<T, Key> ? false
  : true;

/** @internal */
type IsReadonly<T, Key> = T extends string ? Key extends number | keyof string ? true : false
  : T extends ReadonlyMap<unknown, unknown>
    ? Key extends MapProperty<T, "write"> ? IsReadonlyProperty<T, Key>
    : T extends Map<unknown, unknown> ? false
    : true
  : T extends readonly unknown[] ? T extends unknown[] ? false : true
  : IsReadonlyProperty<T, PropertyFor<T, Key>>;

/**
 * The key under which `T` declares `Key`, since `0` and `"0"` are one property.
 * @internal
 */
type PropertyFor<T, Key> = Key extends keyof T ? Key
  : Key extends number ? `${Key}`
  : Key extends `${infer Index extends number}` ? Index
  : never;

/**
 * Assignability ignores `readonly`, so this compares the two types for identity.
 * @internal
 */
type IsReadonlyProperty<T, Key> = Key extends keyof Declared<T>
  ? HasReadonly<Pick<T, Key & keyof T>>
  : Key extends keyof T ? HasReadonly<Signatures<T>>
  : false;

/** @internal */
type Signatures<T> = { [Key in keyof T as Key extends keyof Declared<T> ? never : Key]: T[Key] };

/** @internal */
type HasReadonly<T> = (<U>() => U extends { [Key in keyof T]: 0 } ? 1 : 2) extends
  (<U>() => U extends { -readonly [Key in keyof T]: 0 } ? 1 : 2) ? false
  : true;

/**
 * The paths that share the longest start with `P`, and go one key further. `P` is never among them.
 * @internal
 */
type Nearest<T, P> = string extends P ? NextPaths<T, "">
  : Exclude<P extends string ? NearestText<T, P, ""> : never, P>;

/** @internal */
type NearestText<T, Rest extends string, Start extends string> = Rest extends
  `${infer Part}.${infer After}`
  ? [Allows<T, KeysOf<`${Start}${Part}`>, "read">] extends [true]
    ? NearestText<T, After, `${Start}${Part}.`>
  : NextPaths<T, Start>
  : NextPaths<T, Start>;

/**
 * `Start`, which is empty or ends in a dot, followed by each key that is declared there.
 * @internal
 */
type NextPaths<T, Start extends string> = Start extends `${infer Parent}.`
  ? Joined<Parent, ".", NamesOf<Exclude<Found<T, Parent>, Absent>>>
  : Joined<"", "", NamesOf<T>>;

/** @internal */
type NamesOf<T> = T extends readonly unknown[] ? Extract<keyof T, `${number}` | "length">
  : T extends object ? Extract<keyof Declared<T>, string | number>
  : never;

/** @internal */
type Joined<Parent extends string, Dot extends string, Name> = Name extends string | number
  ? Name extends "" | `${string}${"." | "[" | "]"}${string}` ? `${Parent}["${Name}"]`
  : `${Parent}${Dot}${Name}`
  : never;
