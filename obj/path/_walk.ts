// What every write shares: where it may go, and what it may create.
import { refuse, refuseKind, show } from "../../internal/_message.ts";
import { type Container, lengthOf, providerOf, resolveKey } from "./_keys.ts";

const MAX_GAP = 100_000;

export function writable(keys: readonly PropertyKey[]): readonly PropertyKey[] {
  if (!keys.length) refuse("write to", keys, "one key or more", "object");
  if (keys.includes("__proto__")) refuseKind("write to", "__proto__", "any other key");
  return keys;
}

/** Whether a write may change `value`. Functions and prototypes are shared, so it may not. */
export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null && value.constructor?.prototype !== value;
}

/** The value reached after `depth` keys, if it is a container. Else throws, naming the place. */
export function asContainer(
  value: unknown,
  keys: readonly PropertyKey[],
  depth: number,
): Container {
  if (isContainer(value)) return value;
  const place = depth ? show(keys.slice(0, depth).map(String).join(".")) : "the root";
  refuseKind(`write into ${place}, which is`, value, "an object that is no prototype");
}

/** What a write goes on through: an own value or a getter's, never one stored on a prototype. */
export function childOf(container: Container, key: PropertyKey): unknown {
  if (Object.hasOwn(container, key)) return container[key];
  const provider = providerOf(container, key);
  return provider && Object.getOwnPropertyDescriptor(provider, key)!.get?.call(container);
}

/** The key to write to, after checking that an array can take it. */
export function writeKey(container: Container, given: PropertyKey, value?: unknown): PropertyKey {
  const length = lengthOf(container);
  if (length === undefined) return given;
  const key = resolveKey(container, given);
  // A typed array would drop a write past its end without a word.
  const last = Array.isArray(container) ? length + MAX_GAP : length - 1;
  const index = key === "length" ? Number(value) - 1 : +String(key);
  if (index > last || (typeof key === "number" && key < 0)) {
    refuse("write at index", index, `${-length} to ${last}`);
  }
  return key;
}

/** `Obj.set`, for keys that are {@linkcode writable}. */
export function setAt(obj: unknown, keys: readonly PropertyKey[], value: unknown): void {
  let container = asContainer(obj, keys, 0);
  let depth = 0;
  for (; depth < keys.length - 1; depth++) {
    const child = childOf(container, resolveKey(container, keys[depth]));
    if (child === undefined || child === null) break;
    container = asContainer(child, keys, depth + 1);
  }
  // The new part is built aside, so this one assignment is the only change.
  container[writeKey(container, keys[depth], value)] = branchFor(keys, depth + 1, value);
}

/** `value`, inside new containers for the keys from `depth` on. */
export function branchFor(keys: readonly PropertyKey[], depth: number, value: unknown): unknown {
  for (let i = keys.length - 1; i >= depth; i--) {
    const container = (typeof keys[i] === "number" ? [] : {}) as Container;
    container[writeKey(container, keys[i])] = value;
    value = container;
  }
  return value;
}
