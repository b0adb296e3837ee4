import { checkWriteKeys } from "../../internal/path/_branch.ts";
import { shallowCopy } from "../copying/_shallow.ts";
import { copyAlong } from "./_copy_along.ts";
import { isRemovable, removeFrom, setFrom } from "./_in_place.ts";
import { keysOf, keysToStoreAt } from "./_keys.ts";
import { asContainer } from "./_walk.ts";
import type { OnePerPath, Path, Settable, WhileGeneric, Without } from "./types.ts";

/** A copy with a value under one key, in a function that is generic in `K extends keyof T`. */
export function copyWith<T, K extends keyof T>(
  obj: T,
  key: K | readonly [K],
  value: T[K] & WhileGeneric<K>,
): T;
/** A copy with a value at one of several paths, as in a loop over keys or a reducer. */
export function copyWith<T extends object, const P extends Path, Value>(
  obj: T,
  path: P,
  value: Value & OnePerPath<T, P, Value>,
): T;
/**
 * `set` on a copy that shares all untouched branches with `obj`, which never changes.
 *
 * The objects on the path are new even if the value is the same. A getter or setter on the path
 * runs on the copy, and what it does not reach stays shared.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const before = { a: { n: 1 }, b: {} };
 * const after = Obj.copyWith(before, "a.n", 2);
 * assertEquals([before.a.n, after.a.n, after.b === before.b], [1, 2, true]);
 * ```
 * @throws {TypeError} when an object on the path cannot be copied, and where `set` throws it.
 * @throws {SyntaxError | RangeError} where `set` does.
 */
export function copyWith<T extends object, const P extends Path>(
  obj: T,
  path: P,
  value: Settable<T, P>,
): T;
export function copyWith(obj: unknown, path: Path | PropertyKey, value: unknown): unknown {
  const keys = keysToStoreAt(path);
  const root = asContainer(obj, keys, 0);
  return copyAlong(root, keys, (copy, depth) => setFrom(copy, keys, depth, value, true));
}

/**
 * `remove` on a copy, which shares all untouched branches with `obj`. If there is nothing to remove,
 * it shares every branch. In the result's type, a required key that was removed is optional.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const before = { todos: ["a", "b", "c"], filter: {} };
 * const after = Obj.copyWithout(before, "todos[1]");
 * assertEquals([before.todos, after.todos], [["a", "b", "c"], ["a", "c"]]);
 * assertEquals(after.filter === before.filter, true);
 * ```
 * @throws {SyntaxError} when the path is malformed.
 * @throws {TypeError} when an object on the path cannot be copied, or a getter gives out a copy.
 * @throws {RangeError} when the path is an empty array.
 */
export function copyWithout<T extends object, const P extends Path>(obj: T, path: P): Without<T, P>;
export function copyWithout(obj: unknown, path: Path): unknown {
  const keys = checkWriteKeys(keysOf(path));
  const root = asContainer(obj, keys, 0);
  if (!isRemovable(root, keys)) return shallowCopy(root) ?? root;
  return copyAlong(root, keys, (copy, depth) => void removeFrom(copy, keys, depth));
}
