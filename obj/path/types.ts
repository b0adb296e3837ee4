// What a path gives and takes. `_key_types.ts` reads its keys, and `_walk_types.ts` follows them.
import type { EachKeyList } from "./_key_types.ts";
import type {
  Absent,
  Contents,
  Declared,
  Found,
  Slot,
  Slots,
  Untyped,
  Walk,
} from "./_walk_types.ts";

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

/** What `copyWithout` gives for the path `P` into a `T`: the same, with that key optional. */
export type Without<T, P extends Path> = string extends P ? T : WithoutKeys<T, EachKeyList<P>>;

/**
 * `Value` if `P` is one of several paths, and `Value` is a union with a member for each of them and
 * no other. The compiler cannot know that `from[key]` goes with `key`, but that is its type.
 * @internal
 */
export type OnePerPath<T, P extends Path, Value> = Setters<T, P> extends infer Setter
  ? [Value] extends [Setter extends (value: infer Taken) => void ? Taken : never]
    ? false extends (Setter extends (value: infer Taken) => void ? Overlaps<Value, Taken> : never)
      ? never
    : Value
  : never
  : never;

/** @internal */
type Overlaps<Value, Taken> = [Extract<Value, Taken>] extends [never] ? false : true;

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
type Setters<T, P extends Path> = EachKeyList<P> extends infer Keys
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
 * Arrays, maps and records keep their type, since none of their keys is required.
 * @internal
 */
type WithoutKeys<T, Keys> = Keys extends readonly [infer Key, ...infer Rest] ? 0 extends 1 & T ? T
  : T extends readonly unknown[]
    ? Rest extends [] ? T : { [Index in keyof T]: WithoutKeys<T[Index], Rest> }
  : Key extends keyof T ? Rest extends [] ? Key extends keyof Declared<T> ? WithOptional<T, Key> : T
    : { [Name in keyof T]: Key extends Name ? WithoutKeys<T[Name], Rest> : T[Name] } extends
      infer Rebuilt ? Rebuilt extends T ? T : Rebuilt
    : never
  : T
  : T;

/** @internal */
type WithOptional<T, Key extends keyof T> = Partial<Pick<T, Key>> extends Pick<T, Key> ? T
  : Omit<T, Key> & Partial<Pick<T, Key>>;
