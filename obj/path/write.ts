import { checkWriteKeys } from "../../internal/path/_branch.ts";
import { refuseKind } from "../../internal/_message.ts";
import { type Container, hasOwn, isMap, isOwnProperty, keysOf, resolveKey } from "./_keys.ts";
import { isEntry } from "./_put.ts";
import { childOf, confirmChange, isContainer, keysToStoreAt, setAt } from "./_walk.ts";
import type { Path, Settable, WhileGeneric } from "./types.ts";

/** Puts a value under one key, in a function that is generic in `K extends keyof T`. */
export function set<T, K extends keyof T>(
  obj: T,
  key: K | readonly [K],
  value: T[K] & WhileGeneric<K>,
): void;
/**
 * Puts `value` at `path`, creating what is missing on the way: an array before `[n]`, else an
 * object. It never changes a prototype or a function, and a call that throws has changed nothing.
 *
 * It enters a `Map` by key, copies an inherited object into an own property before it writes there,
 * and throws `RangeError` for a number that an integer array cannot hold. If a class's getter gives
 * out a copy, in which the value would be lost, it throws `TypeError`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const hotel = {};
 * Obj.set(hotel, "rooms.204.free", true);
 * assertEquals(hotel, { rooms: { 204: { free: true } } });
 * ```
 */
export function set<T extends object, const P extends Path>(
  obj: T,
  path: P,
  value: Settable<T, P>,
): void;
export function set(obj: unknown, path: Path | PropertyKey, value: unknown): void {
  setAt(obj, keysToStoreAt(path), value);
}

/**
 * Deletes the own property or the map's entry at `path`, and tells whether there was one. An array
 * closes the gap.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const data = { list: ["a", "b", "c"] };
 * assertEquals(Obj.remove(data, "list[1]"), true);
 * assertEquals(data.list, ["a", "c"]);
 * ```
 */
export function remove(obj: object, path: Path): boolean {
  const keys = checkWriteKeys(keysOf(path));
  const last = keys.length - 1;
  let parent: unknown = obj;
  let metGetter = false;
  for (let depth = 0; depth < last && isContainer(parent); depth++) {
    const key = resolveKey(parent, keys[depth]);
    const isOwn = isOwnProperty(parent, key);
    metGetter ||= !isOwn && !isMap(parent);
    parent = isOwn ? parent[key] : childOf(parent, key);
  }
  if (!isContainer(parent) || !removeKey(parent, resolveKey(parent, keys[last]))) return false;
  if (metGetter) confirmChange(obj as Container, keys, 0, last, parent);
  return true;
}

function removeKey(parent: Container, key: PropertyKey): boolean {
  if (isEntry(parent, key)) return parent.delete(key);
  if (!hasOwn(parent, key)) return false;
  if (!Array.isArray(parent) || !isIndexOf(parent, key)) return delete parent[key];
  // On a locked array `splice` would move the elements first, and fail only then.
  if (!Object.isExtensible(parent)) refuseKind("remove from", parent, "an unlocked array");
  parent.splice(Number(key), 1);
  return true;
}

function isIndexOf(array: unknown[], key: PropertyKey): boolean {
  if (typeof key === "symbol") return false;
  const index = Number(key);
  const isCanonical = typeof key === "number" || String(index) === key;
  return isCanonical && Number.isInteger(index) && index >= 0 && index < array.length;
}
