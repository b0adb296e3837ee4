// From a path to its keys, and from a key to what it means in a given value.
import { cached } from "../../internal/_cache.ts";
import { refuseKind, show } from "../../internal/_message.ts";
import { checkWriteKeys, type Keys } from "../../internal/path/_branch.ts";
import { parseAppendingPath, parsePath } from "../../internal/path/_syntax.ts";
import type { Path } from "./types.ts";

const MAX_CACHED_PATHS = 1000;
const MAX_CACHED_LENGTH = 200;

/** Anything that a path can lead through. */
export type Container = Record<PropertyKey, unknown>;

export type { Keys };

const parseCached = /* @__PURE__ */ cached(MAX_CACHED_PATHS, parsePath);
const parseToStoreCached = /* @__PURE__ */ cached(MAX_CACHED_PATHS, parseToStore);

export function keysOf(path: Path): Keys {
  if (typeof path === "string") {
    return path.length > MAX_CACHED_LENGTH ? parsePath(path) : parseCached(path);
  }
  // An object in place of a key could turn into `__proto__` after it has been checked.
  return Array.isArray(path) && areKeys(path)
    ? path
    : refuseKind("read path", path, "a string or an array of keys");
}

/** The keys that a value is stored under. A generic `keyof T` may be a lone number or symbol. */
export function keysToStoreAt(path: Path | PropertyKey): Keys {
  if (typeof path === "string") {
    return path.length > MAX_CACHED_LENGTH ? parseToStore(path) : parseToStoreCached(path);
  }
  return typeof path === "number" || typeof path === "symbol"
    ? [path]
    : checkWriteKeys(keysOf(path));
}

function parseToStore(path: string): Keys {
  return checkWriteKeys(parseAppendingPath(path));
}

function areKeys(list: unknown[]): boolean {
  for (let i = 0; i < list.length; i++) {
    const key = list[i];
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") return false;
  }
  return true;
}

/** The length of an array or a typed array, and `undefined` for any other value. */
export function itemCount(value: unknown): number | undefined {
  return Array.isArray(value) || ArrayBuffer.isView(value)
    ? (value as unknown[]).length
    : undefined;
}

/** The key itself, or for a negative index into an array, the index counted from its end. */
export function resolveKey(container: unknown, key: PropertyKey): PropertyKey {
  if (typeof key !== "number" || key >= 0) return key;
  const length = itemCount(container);
  return length !== undefined && length + key >= 0 ? length + key : key;
}

/** `Object.hasOwn`, in the form that engines run fastest. */
export function hasOwn(value: unknown, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(value, key);
}

/** Whether the key surely means an own property. In a map an entry could come before it. */
export function isOwnProperty(value: unknown, key: PropertyKey): boolean {
  return hasOwn(value, key) && !(value instanceof Map);
}

/** The prototype that provides an inherited key, unless paths must not see that key. */
export function providerOf(value: object, key: PropertyKey): object | undefined {
  if (!(key in value) || key === "constructor") return undefined;
  let provider = Object.getPrototypeOf(value);
  while (provider && !hasOwn(provider, key)) provider = Object.getPrototypeOf(provider);
  if (!provider) return undefined;
  // Any realm's `Object.prototype` is the end of its chain.
  const isRoot = key in Object.prototype && Object.getPrototypeOf(provider) === null;
  return isRoot ? undefined : provider;
}

/** Whether `value` is the prototype of a class. */
export function isPrototype(value: object): boolean {
  const Class = value.constructor;
  // Most values are plain objects, and for them a comparison spares a slow look-up.
  return Class === Object ? value === Object.prototype : Class?.prototype === value;
}

/** Whether `value` is a `Map`. That of another realm, and MobX's, are known by tag and methods. */
export function isMap(value: object): value is Map<unknown, unknown> {
  if (!(Symbol.toStringTag in value)) return false;
  const map = value as Map<unknown, unknown>;
  return (value instanceof Map || map[Symbol.toStringTag] === "Map") &&
    typeof map.has === "function" && typeof map.get === "function" && !isPrototype(value);
}

/** The first `depth` keys, as a place in a message. */
export function placeOf(keys: Keys, depth: number): string {
  return depth > 0 ? show(keys.slice(0, depth).map(String).join(".")) : "the root";
}

/** Throws for a strict path that leads nowhere at `keys[depth]`. */
export function refuseMissing(keys: Keys, depth: number, expected: string): never {
  throw new RangeError(
    `Cannot find ${placeOf(keys, keys.length)}: expected ${expected} at ${
      placeOf(keys, depth + 1)
    }`,
  );
}
