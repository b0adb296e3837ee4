import { keysOf } from "./_keys.ts";
import { hasMember, memberOf } from "./_lookup.ts";
import type { Path, ValueAt } from "./types.ts";

/**
 * The value at `path`, or `fallback` when the path leads nowhere or to `undefined`. It reads a map's
 * entries, own properties and what the class provides, but nothing from `Object.prototype`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.get({ rows: [{ qty: 5 }] }, "rows[-1].qty"), 5);
 * assertEquals(Obj.get({}, "constructor", "none"), "none");
 * ```
 * @throws {SyntaxError} when the path is malformed.
 */
export function get<T, const P extends Path>(obj: T, path: P): ValueAt<T, P>;
/** The value at `path`, or `fallback` when the path leads nowhere or to `undefined`. */
export function get<T, const P extends Path, Fallback>(
  obj: T,
  path: P,
  fallback: Fallback,
): ValueAt<T, P, Fallback>;
// Alone, this form would let the compiler infer a fallback that was not given from the result's use.
/** The value at `path`, with a fallback that may be left out. */
export function get<T, const P extends Path, Fallback = undefined>(
  obj: T,
  path: P,
  fallback?: Fallback,
): ValueAt<T, P, Fallback>;
export function get(obj: unknown, path: Path, fallback?: unknown): unknown {
  const keys = keysOf(path);
  let value = obj;
  for (let i = 0; i < keys.length; i++) value = memberOf(value, keys[i]);
  return value === undefined ? fallback : value;
}

/**
 * Whether the path exists, even if it leads to `undefined`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.has({ note: undefined }, "note"), true);
 * ```
 * @throws {SyntaxError} when the path is malformed.
 */
export function has(obj: unknown, path: Path): boolean {
  const keys = keysOf(path);
  if (keys.length === 0) return obj !== undefined;
  let parent = obj;
  for (let i = 0; i < keys.length - 1; i++) parent = memberOf(parent, keys[i]);
  return hasMember(parent, keys[keys.length - 1]);
}
