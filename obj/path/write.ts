import { checkWriteKeys } from "../../internal/path/_branch.ts";
import { removeFrom, setFrom } from "./_in_place.ts";
import { keysOf, keysToStoreAt } from "./_keys.ts";
import { asContainer, isContainer } from "./_walk.ts";
import type { OnePerPath, Path, Settable, WhileGeneric } from "./types.ts";

/** Puts a value under one key, in a function that is generic in `K extends keyof T`. */
export function set<T, K extends keyof T>(
  obj: T,
  key: K | readonly [K],
  value: T[K] & WhileGeneric<K>,
): void;
/** Puts a value at one of several paths, as in a loop over keys or a reducer. */
export function set<T extends object, const P extends Path, Value>(
  obj: T,
  path: P,
  value: Value & OnePerPath<T, P, Value>,
): void;
/**
 * Puts `value` at `path`, creating what is missing on the way: an array before `[n]`, else an
 * object. It never changes a prototype or a function, and a call that throws has changed nothing.
 *
 * `tags[]` appends, and a `Map` is entered by key. An index of -1, as `findIndex` gives for no match,
 * means the last item. A number in an array of keys creates an array, so pass an id as `String(id)`.
 * An object that it creates has only the key on the path, whatever else its type requires.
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
 * @throws {SyntaxError} when the path is malformed.
 * @throws {TypeError} when the path has `__proto__`, or leads through a primitive, or through a
 * getter that gives out a copy, in which the value would be lost.
 * @throws {RangeError} when the write would leave over 100,000 holes, or a typed array cannot hold it.
 */
export function set<T extends object, const P extends Path>(
  obj: T,
  path: P,
  value: Settable<T, P>,
): void;
export function set(obj: unknown, path: Path | PropertyKey, value: unknown): void {
  const keys = keysToStoreAt(path);
  setFrom(asContainer(obj, keys, 0), keys, 0, value, true);
}

/**
 * Deletes the own property or the map's entry at `path`, and tells whether there was one. An array
 * closes the gap. An index of -1, as `findIndex` gives for no match, means the last item.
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
 * @throws {SyntaxError} when the path is malformed.
 * @throws {TypeError} when the path has `__proto__`, the key is locked, or a getter gives out a copy.
 * @throws {RangeError} when the path is an empty array.
 */
export function remove(obj: object, path: Path): boolean {
  const keys = checkWriteKeys(keysOf(path));
  return isContainer(obj) && removeFrom(obj, keys, 0);
}
