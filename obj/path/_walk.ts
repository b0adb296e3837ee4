// What every write shares: what it may pass through, and the check that a getter has not lost it.
import { refuseKind } from "../../internal/_message.ts";
import {
  type Container,
  hasOwn,
  isOwnProperty,
  isPrototype,
  itemCount,
  type Keys,
  placeOf,
  resolveKey,
} from "./_keys.ts";
import { hasMember } from "./_lookup.ts";
import { inheritedProperty, isEntry } from "./_put.ts";

/** Whether a write may change `value`. Functions and prototypes are shared, so it may not. */
export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null && !isPrototype(value);
}

/** The value reached after `depth` keys, if it is a container. Else throws, naming the place. */
export function asContainer(value: unknown, keys: Keys, depth: number): Container {
  return isContainer(value)
    ? value
    : refuseAt(value, keys, depth, "an object that is no prototype");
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

/** What the keys from `start` up to `end` lead a write to, or `undefined`. */
export function descend(from: Container, keys: Keys, start: number, end: number): unknown {
  let reached: unknown = from;
  for (let depth = start; depth < end; depth++) {
    reached = isContainer(reached) ? childOf(reached, keys[depth]) : undefined;
  }
  return reached;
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
  const reached = descend(from, keys, start, end);
  if (reached !== changed && isContainer(reached) && !showsChange(reached, changed, keys[end])) {
    refuseGettersCopy(changed, keys, end);
  }
}

/** A new view of the same data, such as a subarray or a proxy, shows the change. */
function showsChange(view: Container, changed: Container, key: PropertyKey): boolean {
  if (itemCount(view) !== itemCount(changed)) return false;
  if (hasMember(view, key) !== hasMember(changed, key)) return false;
  const child = childOf(changed, key);
  // A proxy may wrap the child anew at each read, and then there is nothing to compare.
  return Object.is(childOf(view, key), child) || !Object.is(childOf(changed, key), child);
}

/** Throws for the copy that a getter gave out after `depth` keys. */
export function refuseGettersCopy(copy: unknown, keys: Keys, depth: number): never {
  refuseAt(copy, keys, depth, "an object that lasts, and not a copy from a getter");
}

function refuseAt(value: unknown, keys: Keys, depth: number, expected: string): never {
  refuseKind(`write into ${placeOf(keys, depth)}, which is`, value, expected);
}

/** Whether the keys from `start` on lead through `copy` and into nothing that `source` shares. */
export function leadsThroughCopy(
  source: Container,
  copy: Container,
  keys: Keys,
  start: number,
): boolean {
  let original: unknown = source;
  let copied: unknown = copy;
  for (let depth = start; isContainer(original); depth++) {
    if (copied === original || !isContainer(copied)) return false;
    if (depth === keys.length - 1) break;
    original = childOf(original, keys[depth]);
    try {
      copied = childOf(copied, keys[depth]);
    } catch {
      // The getter needs private state, which the copy lacks.
      return false;
    }
  }
  return true;
}

/** Throws for a value that must be copied before a write, and cannot be. */
export function refuseShared(value: unknown, keys: Keys, depth: number): never {
  const action = `copy ${placeOf(keys, depth)}, which is`;
  refuseKind(action, value, "an object without hidden state, or one with a CLONE method");
}
