import { refuseKind } from "../../internal/_message.ts";
import { defineData } from "../_fill.ts";
import { clone } from "../clone.ts";
import { type Container, keysOf, resolveKey } from "./_keys.ts";
import {
  asContainer,
  branchFor,
  childOf,
  isContainer,
  setAt,
  writable,
  writeKey,
} from "./_walk.ts";
import type { Path, Settable } from "./types.ts";

/**
 * Puts `value` at `path`, creating what is missing on the way: an array before `[n]`, else an
 * object. It never changes a prototype or a function, and a call that throws has changed nothing.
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
export function set(obj: unknown, path: Path, value: unknown): void {
  setAt(obj, writable(keysOf(path)), value);
}

/**
 * {@linkcode set} on a copy that shares all untouched branches with `obj`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const before = { a: { n: 1 }, b: {} };
 * const after = Obj.copyWith(before, "a.n", 2);
 * assertEquals([before.a.n, after.a.n, after.b === before.b], [1, 2, true]);
 * ```
 */
export function copyWith<T extends object, const P extends Path>(
  obj: T,
  path: P,
  value: Settable<T, P>,
): T;
export function copyWith(obj: unknown, path: Path, value: unknown): unknown {
  const keys = writable(keysOf(path));
  const trail: Container[] = [];
  let child = obj;
  do {
    const container = asContainer(child, keys, trail.length);
    const key = resolveKey(container, keys[trail.length]);
    child = trail.push(container) < keys.length ? childOf(container, key) : undefined;
  } while (child !== undefined && child !== null);

  return trail.reduceRight((inner, container, depth) => {
    const key = writeKey(container, keys[depth], inner);
    const copy = shallowCopy(container);
    // An inherited setter could write to a branch that the original shares.
    if (Object.hasOwn(copy, key)) copy[key] = inner;
    else defineData(copy, key, inner);
    return copy;
  }, branchFor(keys, trail.length, value));
}

/**
 * Deletes the own property at `path`, and tells whether there was one. An array closes the gap.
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
  const keys = writable(keysOf(path));
  let parent: unknown = obj;
  for (const key of keys.slice(0, -1)) {
    parent = isContainer(parent) && childOf(parent, resolveKey(parent, key));
  }
  const key = resolveKey(parent, keys.at(-1)!);
  if (!isContainer(parent) || !Object.hasOwn(parent, key)) return false;
  if (!Array.isArray(parent) || !/^(0|[1-9]\d*)$/.test(String(key))) return delete parent[key];
  // On a locked array `splice` would move the elements first, and fail only then.
  if (!Object.isExtensible(parent)) refuseKind("remove from", parent, "an unlocked array");
  parent.splice(Number(key), 1);
  return true;
}

function shallowCopy(container: Container): Container {
  // A view's buffer holds its elements, so it is the one part that cannot be shared.
  const buffer = ArrayBuffer.isView(container) && container.buffer;
  return clone(container, {
    copy: (part) => part === container || part === buffer ? undefined : part,
  });
}
