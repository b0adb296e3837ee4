import { type Container, keysOf, providerOf, resolveKey } from "./_keys.ts";
import type { Got, Path } from "./types.ts";

/**
 * The value at `path`, or `fallback` when the path leads nowhere or to `undefined`. It reads own
 * properties and what the class provides, but nothing from `Object.prototype`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.get({ rows: [{ qty: 5 }] }, "rows[-1].qty"), 5);
 * assertEquals(Obj.get({}, "constructor", "none"), "none");
 * ```
 */
export function get<T, const P extends Path, Fallback = undefined>(
  obj: T,
  path: P,
  fallback?: Fallback,
): Got<T, P, Fallback>;
export function get(obj: unknown, path: Path, fallback?: unknown): unknown {
  const keys = keysOf(path);
  let value = obj;
  for (let i = 0; i < keys.length; i++) {
    let key = keys[i];
    // Testing the kind first lets the engine compare strings without a call.
    if (typeof key !== "string") key = resolveKey(value, key);
    else if (key === "__proto__") return fallback;
    if (!isVisible(value, key)) return fallback;
    value = (value as Container)[key];
  }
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
 */
export function has(obj: unknown, path: Path): boolean {
  const keys = keysOf(path);
  const parent: unknown = get(obj, keys.slice(0, -1));
  const key = resolveKey(parent, keys.at(-1)!);
  return keys.length ? key !== "__proto__" && isVisible(parent, key) : obj !== undefined;
}

function isVisible(value: unknown, key: PropertyKey): boolean {
  return value !== undefined && value !== null &&
    (Object.prototype.hasOwnProperty.call(value, key) || !!providerOf(value, key));
}
