import { branchFor } from "../../internal/path/_branch.ts";
import { copyOfPlainData, copyThroughClasses } from "./_copy_along.ts";
import { type Container, resolveKey } from "./_keys.ts";
import { put } from "./_put.ts";
import { asContainer, childOf, keysToStoreAt } from "./_walk.ts";
import type { Path, Settable, WhileGeneric } from "./types.ts";

/** A copy with a value under one key, in a function that is generic in `K extends keyof T`. */
export function copyWith<T, K extends keyof T>(
  obj: T,
  key: K | readonly [K],
  value: T[K] & WhileGeneric<K>,
): T;
/**
 * `set` on a copy that shares all untouched branches with `obj`, which never changes.
 *
 * Where the path meets a class's getter or setter, that object is cloned whole and the accessor runs
 * on the clone. An object on the path that cannot be cloned throws `TypeError`.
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
 */
export function copyWith<T extends object, const P extends Path>(
  obj: T,
  path: P,
  value: Settable<T, P>,
): T;
export function copyWith(obj: unknown, path: Path | PropertyKey, value: unknown): unknown {
  const keys = keysToStoreAt(path);
  let source = asContainer(obj, keys, 0);
  const result = copyOfPlainData(source);
  if (!result) return copyThroughClasses(source, keys, 0, value);

  // Plain data, which is the common case, can be copied on the way down in a single pass.
  let copy: Container = result;
  for (let depth = 1; depth < keys.length; depth++) {
    const key = resolveKey(source, keys[depth - 1]);
    const child = childOf(source, key);
    if (child === undefined || child === null) {
      put(copy, key, branchFor(keys, depth, value));
      return result;
    }
    source = asContainer(child, keys, depth);
    const childCopy = copyOfPlainData(source);
    copy[key] = childCopy ?? copyThroughClasses(source, keys, depth, value);
    if (!childCopy) return result;
    copy = childCopy;
  }
  put(copy, keys[keys.length - 1], value);
  return result;
}
