// What every write shares: where it may go, and what it may create.
import { refuseKind } from "../../internal/_message.ts";
import { branchFor, checkWriteKeys } from "../../internal/path/_branch.ts";
import { clone } from "../clone.ts";
import {
  type Container,
  hasOwn,
  isMap,
  isOwnProperty,
  isPrototype,
  type Keys,
  keysOf,
  placeOf,
  refuseMissing,
  resolveKey,
} from "./_keys.ts";
import { inheritedProperty, isEntry, put } from "./_put.ts";
import type { Path } from "./types.ts";

/** The keys that a value is stored under. A generic `keyof T` may be a lone number or symbol. */
export function keysToStoreAt(path: Path | PropertyKey): Keys {
  if (typeof path === "number" || typeof path === "symbol") return [path];
  return checkWriteKeys(keysOf(path));
}

/** Whether a write may change `value`. Functions and prototypes are shared, so it may not. */
export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null && !isPrototype(value);
}

/** The value reached after `depth` keys, if it is a container. Else throws, naming the place. */
export function asContainer(value: unknown, keys: Keys, depth: number): Container {
  if (isContainer(value)) return value;
  const action = `write into ${placeOf(keys, depth)}, which is`;
  refuseKind(action, value, "an object that is no prototype");
}

/** What a write goes on through: an entry, an own value or a getter's, never a prototype's data. */
export function childOf(container: Container, given: PropertyKey): unknown {
  const key = resolveKey(container, given);
  if (isOwnProperty(container, key)) return container[key];
  // The `get` of a subclass may add the entry that it lacks.
  if (isEntry(container, key)) return container.has(key) ? container.get(key) : undefined;
  if (hasOwn(container, key)) return container[key];
  return inheritedProperty(container, key)?.get?.call(container);
}

/** `Obj.set`, for keys that have passed {@linkcode checkWriteKeys}. */
export function setAt(obj: unknown, keys: Keys, value: unknown): void {
  setFrom(asContainer(obj, keys, 0), keys, 0, value, true);
}

/** Writes along the keys from `start` on. Only if `mayCreate` does it add missing containers. */
export function setFrom(
  from: Container,
  keys: Keys,
  start: number,
  value: unknown,
  mayCreate: boolean,
): void {
  const last = keys.length - 1;
  let container = from;
  let depth = start;
  let metGetter = false;
  for (; depth < last; depth++) {
    const key = resolveKey(container, keys[depth]);
    const isOwn = isOwnProperty(container, key);
    const child = isOwn ? container[key] : childOf(container, key);
    if (child === undefined || child === null) break;
    metGetter ||= !isOwn && !isMap(container);
    container = asContainer(child, keys, depth + 1);
  }
  // A new part is built aside, so that this is the only change.
  const part = depth === last ? value : newChild(container, keys, depth, value, mayCreate);
  put(container, keys[depth], part);
  if (metGetter) confirmChange(from, keys, start, depth, container);
}

/**
 * Throws if a change under `keys[end]` in `changed` cannot be seen from `from`. A getter on the way
 * has then given out a copy, and only that copy has changed.
 */
export function confirmChange(
  from: Container,
  keys: Keys,
  start: number,
  end: number,
  changed: Container,
): void {
  let reached: unknown = from;
  for (let depth = start; depth < end && isContainer(reached); depth++) {
    reached = childOf(reached, keys[depth]);
  }
  if (reached === changed || !isContainer(reached)) return;
  // A new view of the same data shows the change.
  if (Object.is(childOf(reached, keys[end]), childOf(changed, keys[end]))) return;
  const action = `write into ${placeOf(keys, end)}, which is`;
  refuseKind(action, changed, "an object that lasts, and not a copy from a getter");
}

/** What takes the place of the child that `container` lacks, with `value` already inside. */
export function newChild(
  container: Container,
  keys: Keys,
  depth: number,
  value: unknown,
  mayCreate: boolean,
): unknown {
  const key = resolveKey(container, keys[depth]);
  const isInherited = key in container && !hasOwn(container, key) && !isEntry(container, key);
  const inherited = isInherited && inheritedProperty(container, key)?.value;
  if (!isContainer(inherited)) {
    return mayCreate ? branchFor(keys, depth + 1, value) : refuseMissing(keys, depth, "an object");
  }
  // The copy is deep, or a later write would reach the prototype's data through it.
  const copy = cloneToWrite(inherited, keys, depth + 1) ?? refuseShared(inherited, keys, depth + 1);
  setFrom(copy, keys, depth + 1, value, mayCreate);
  return copy;
}

/** A deep copy, unless the keys from `start` on lead it into something that `source` shares. */
export function cloneToWrite(source: Container, keys: Keys, start: number): Container | undefined {
  const copy = clone(source);
  let original: unknown = source;
  let copied: unknown = copy;
  for (let depth = start; isContainer(original) && isContainer(copied); depth++) {
    if (copied === original) return undefined;
    if (depth === keys.length - 1) break;
    original = childOf(original, keys[depth]);
    try {
      copied = childOf(copied, keys[depth]);
    } catch {
      // The getter needs private state, which the copy lacks.
      return undefined;
    }
  }
  return copy;
}

/** Throws for a value that must be copied before a write, and cannot be. */
export function refuseShared(value: unknown, keys: Keys, depth: number): never {
  const action = `copy ${placeOf(keys, depth)}, which is`;
  refuseKind(action, value, "an object without hidden state, or one with a CLONE method");
}
