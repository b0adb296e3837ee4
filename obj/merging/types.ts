import type { Declared } from "../path/_walk_types.ts";

/**
 * What `merge` gives for these layers. A type does not say whether its objects are plain, so each is
 * taken to be, but for arrays, built-in classes and classes with private members.
 */
export type Merged<Layers extends readonly unknown[]> =
  // While a layer is generic this waits, so that a user's declarations need only this name.
  [Layers[number]] extends [unknown] ? MergedOnto<Record<never, never>, Layers> : never;

/** @internal */
type MergedOnto<Base, Layers extends readonly unknown[]> = Layers extends readonly [] ? Base
  : Layers extends readonly [infer First, ...infer Rest] ? MergedOnto<WithLayer<Base, First>, Rest>
  : Layers extends readonly [...infer Front, infer Last] ? WithLayer<MergedOnto<Base, Front>, Last>
  : WithLayer<Base, Layers[number] | undefined>;

/**
 * A layer that may be missing is one whose keys may all be.
 * @internal
 */
type WithLayer<Base, Layer> = 0 extends 1 & (Base | Layer) ? Base | Layer
  : [Layer] extends [null | undefined] ? Base
  : [Extract<Layer, null | undefined>] extends [never] ? MergedObjects<Base, Layer>
  : MergedObjects<Base, Partial<NonNullable<Layer>>>;

/** @internal */
type MergedObjects<Base, Layer> = Base extends unknown
  ? Layer extends unknown ? ValuesFor<Outline<Base> & Outline<Layer>, Base, Layer> : never
  : never;

/**
 * The keys of `T`, which are optional where the value may be `undefined`, since that is skipped.
 * @internal
 */
type Outline<T> =
  & { -readonly [Key in keyof T as MayBeSkipped<T[Key]> extends true ? never : Key]: unknown }
  & { -readonly [Key in keyof T as MayBeSkipped<T[Key]> extends true ? Key : never]?: unknown };

/** @internal */
type MayBeSkipped<Value> = unknown extends Value ? false : undefined extends Value ? true : false;

/**
 * `& unknown` makes an editor show the keys, and not this name.
 * @internal
 */
type ValuesFor<Keys, Base, Layer> =
  & { [Key in keyof Keys]: MergedValues<ValueOf<Base, Key>, ValueOf<Layer, Key>> }
  & unknown;

/**
 * A key that only an index signature covers may be missing.
 * @internal
 */
type ValueOf<T, Key> = Key extends keyof T
  ? T[Key] | (Key extends keyof Declared<T> ? never : undefined)
  : undefined;

/** @internal */
type MergedValues<Earlier, Later> = unknown extends Later ? Later
  : Later extends undefined ? Exclude<Earlier, undefined>
  : IsPlain<Later> extends false ? Later
  : unknown extends Earlier ? Earlier & Later
  : Earlier extends unknown ? IsPlain<Earlier> extends true ? MergedObjects<Earlier, Later> : Later
  : never;

/** @internal */
type IsPlain<T> = T extends BuiltIn ? false
  : T extends object ? { [Key in keyof T]: T[Key] } extends T ? true : false
  : false;

/** @internal */
type BuiltIn =
  | ((...args: never[]) => unknown)
  | Iterable<unknown>
  | Date
  | RegExp
  | { readonly [Symbol.toStringTag]: string }
  | { toJSON(): unknown };
