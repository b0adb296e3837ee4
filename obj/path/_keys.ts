import { cached } from "../../internal/_cache.ts";
import { refuseKind } from "../../internal/_message.ts";
import { parsePath } from "./syntax.ts";
import type { Path } from "./types.ts";

const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_LENGTH = 200;

/** Anything that a path can lead through. */
export type Container = Record<PropertyKey, unknown>;

const parseCached = /* @__PURE__ */ cached(MAX_CACHED_PATHS, parsePath);

/** The keys of a path, which the caller must not change. */
export function keysOf(path: Path): readonly PropertyKey[] {
  if (typeof path === "string") {
    return (path.length > MAX_CACHED_LENGTH ? parsePath : parseCached)(path);
  }
  // An object in place of a key could turn into `__proto__` after it has been checked.
  return Array.isArray(path) && path.findIndex(isNoKey) < 0
    ? path
    : refuseKind("read path", path, "a string or an array of keys");
}

/** The length of an array or a typed array, and `undefined` for any other value. */
export function lengthOf(value: unknown): number | undefined {
  return Array.isArray(value) || ArrayBuffer.isView(value)
    ? (value as unknown[]).length
    : undefined;
}

/** The key itself, or for a negative index into an array, the index counted from its end. */
export function resolveKey(container: unknown, key: PropertyKey): PropertyKey {
  if (typeof key !== "number" || key >= 0) return key;
  const index = key + lengthOf(container)!;
  return index >= 0 ? index : key;
}

/** The prototype that provides an inherited key, unless paths must not see that key. */
export function providerOf(value: unknown, key: PropertyKey): object | undefined {
  let provider = value;
  do provider = Object.getPrototypeOf(provider); while (provider && !Object.hasOwn(provider, key));
  // Any realm's `Object.prototype` is the end of its chain.
  const isRoot = provider && key in Object.prototype && !Object.getPrototypeOf(provider);
  return provider && !isRoot && key !== "constructor" ? provider : undefined;
}

function isNoKey(key: unknown): boolean {
  return !/^(string|number|symbol)/.test(typeof key);
}
