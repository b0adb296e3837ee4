// The type of an object, from the paths and the types of its values.
import type { Flat } from "./_one_definition.ts";

/**
 * The first key of a path.
 * @internal
 */
export type Head<Path> = Path extends `${infer First}.${string}` ? Head<First>
  : Path extends `${infer First}[${string}` ? First
  : Path & string;

/**
 * Nests entries by their paths. Only what lies on one of the paths `Sure` is always present.
 * @internal
 */
export type Tree<E extends { path: unknown }, Sure> = Flat<
  & { [Key in Head<Sure>]: Branch<E, Sure, Key> }
  & { [Key in Exclude<Head<E["path"]>, Head<Sure>>]?: Branch<E, Sure, Key> }
>;

/**
 * A target with brackets is not followed, and gives `unknown`.
 * @internal
 */
type Branch<E extends { path: unknown }, Sure, Key extends string> = Key extends E["path"]
  ? E extends { path: Key; value: infer Value } ? Value : never
  : [Beneath<E, Key>] extends [never] ? unknown
  : Tree<Beneath<E, Key>, Tail<Sure, Key>>;

/** @internal */
type Beneath<E, Key extends string> = E extends { path: `${Key}.${infer Rest}`; value: infer Value }
  ? { path: Rest; value: Value }
  : never;

/** @internal */
type Tail<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;
