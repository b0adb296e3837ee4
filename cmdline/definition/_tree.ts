// The type of an object, from the paths and the types of its values.
import type { Flat } from "./_one_definition.ts";

/**
 * The first key of a path.
 * @internal
 */
export type Head<Path> = Path extends `${infer First}.${string}` ? Head<First>
  : Path extends `${infer First}[${string}` ? First
  : Path & string;

/** @internal */
export type AnyEntry = { path: unknown; value: unknown };

/**
 * Nests entries by their paths. Only what lies on one of the paths `Sure` is always present. The
 * condition always holds, and keeps the compiler from working on this before the entries are known.
 * @internal
 */
export type Tree<E extends AnyEntry, Sure, Leaves = ByPath<E>> = Leaves extends unknown ? Flat<
    & { [Key in Head<Sure>]: Branch<E, Sure, Leaves, Key> }
    & { [Key in Exclude<Head<E["path"]>, Head<Sure>>]?: Branch<E, Sure, Leaves, Key> }
  >
  : never;

/**
 * Those of the paths that the object has.
 * @internal
 */
export type PathsIn<Values, Path, Key = Head<Path> & KnownKeys<Values>> = Key extends
  keyof Values & string
  ? Key extends Path ? Key : `${Key}.${PathsIn<NonNullable<Values[Key]>, Tail<Path, Key>>}`
  : never;

/**
 * An index signature does not say that any key is there.
 * @internal
 */
type KnownKeys<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: unknown };

/**
 * With this table, the compiler need not search all the entries for each key.
 * @internal
 */
type ByPath<E extends AnyEntry> = { [Each in E as Each["path"] & string]: Each["value"] };

/**
 * A target with brackets is not followed, and gives `unknown`.
 * @internal
 */
type Branch<E extends AnyEntry, Sure, Leaves, Key extends string> = string extends Key ? E["value"]
  : Key extends keyof Leaves ? Leaves[Key]
  : [Beneath<E, Key>] extends [never] ? unknown
  : Tree<Beneath<E, Key>, Tail<Sure, Key>>;

/** @internal */
type Beneath<E, Key extends string> = E extends { path: `${Key}.${infer Rest}`; value: infer Value }
  ? { path: Rest; value: Value }
  : never;

/** @internal */
type Tail<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;
