// The two writes, in place. `copyWith` and `copyWithout` run them on a copy.
import { refuseKind } from "../../internal/_message.ts";
import { branchFor } from "../../internal/path/_branch.ts";
import { Copier } from "../copying/_copier.ts";
import {
  type Container,
  hasOwn,
  isOwnProperty,
  itemCount,
  type Keys,
  refuseMissing,
  resolveKey,
} from "./_keys.ts";
import { inheritedProperty, isEntry, put } from "./_put.ts";
import {
  asContainer,
  childOf,
  confirmChange,
  descend,
  isContainer,
  leadsThroughCopy,
  refuseShared,
} from "./_walk.ts";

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
  let mayBeLost = false;
  for (; depth < last; depth++) {
    const key = resolveKey(container, keys[depth]);
    const isOwn = isOwnProperty(container, key);
    const child = isOwn ? container[key] : childOf(container, key);
    if (child === undefined || child === null) break;
    // A second read finds a getter that gives out copies, and costs far less than a descriptor.
    mayBeLost ||= !isOwn || container[key] !== child;
    container = asContainer(child, keys, depth + 1);
  }
  // A new part is built aside, so that this is the only change.
  const part = depth === last ? value : newChild(container, keys, depth, value, mayCreate);
  put(container, keys[depth], part);
  if (mayBeLost) confirmChange(from, keys, start, depth, container);
}

/** What takes the place of the child that `container` lacks, with `value` already inside. */
function newChild(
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
    if (!mayCreate) refuseMissing(keys, depth, "an object");
    return branchFor(keys, depth + 1, value, holesBefore(container, key));
  }
  // The copy is deep, or a later write would reach the prototype's data through it.
  const copy = new Copier().copy(inherited) as Container;
  if (!leadsThroughCopy(inherited, copy, keys, depth + 1)) refuseShared(inherited, keys, depth + 1);
  setFrom(copy, keys, depth + 1, value, mayCreate);
  return copy;
}

/** How many holes a write under `key` leaves in an array. */
function holesBefore(container: Container, key: PropertyKey): number {
  const length = itemCount(container);
  if (length === undefined || typeof key === "symbol") return 0;
  return Number(key) > length ? Number(key) - length : 0;
}

/** Whether there is an own property or an entry for {@linkcode removeFrom} to remove. */
export function isRemovable(from: Container, keys: Keys): boolean {
  const parent = descend(from, keys, 0, keys.length - 1);
  if (!isContainer(parent)) return false;
  const key = resolveKey(parent, keys[keys.length - 1]);
  return isEntry(parent, key) ? parent.has(key) : hasOwn(parent, key);
}

/** Removes along the keys from `start` on, and tells whether there was anything to remove. */
export function removeFrom(from: Container, keys: Keys, start: number): boolean {
  const last = keys.length - 1;
  const parent = descend(from, keys, start, last);
  if (!isContainer(parent) || !removeKey(parent, resolveKey(parent, keys[last]))) return false;
  confirmChange(from, keys, start, last, parent);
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
