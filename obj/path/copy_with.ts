import { clone } from "../clone.ts";
import { copiesItself } from "../copying/_copier.ts";
import { areElements, defineData } from "../copying/_fill.ts";
import { originOf } from "../copying/_origin.ts";
import { type Container, hasOwn, type Keys } from "./_keys.ts";
import { inheritedProperty, isEntry, put } from "./_put.ts";
import {
  asContainer,
  childOf,
  cloneToWrite,
  keysToStoreAt,
  newChild,
  refuseShared,
  setFrom,
} from "./_walk.ts";
import type { Path, Settable, WhileGeneric } from "./types.ts";

/** A copy with a value under one key, in a function that is generic in `K extends keyof T`. */
export function copyWith<T, K extends keyof T>(
  obj: T,
  key: K | readonly [K],
  value: T[K] & WhileGeneric<K>,
): T;
/**
 * `set` on a copy that shares all untouched branches with `obj`, which never changes.
 *
 * Where the path meets a class's getter or setter, that object is cloned whole and the accessor runs
 * on the clone. An object on the path that cannot be cloned throws `TypeError`.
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
export function copyWith(obj: unknown, path: Path | PropertyKey, value: unknown): unknown {
  const keys = keysToStoreAt(path);
  const trail: Container[] = [];
  let branch = walkDown(asContainer(obj, keys, 0), keys, value, trail);
  for (let depth = trail.length - 1; depth >= 0; depth--) {
    branch = withChild(trail[depth], keys, depth, branch);
  }
  return branch;
}

/** Adds to `trail` the containers that need a shallow copy, and gives what goes into the last. */
function walkDown(root: Container, keys: Keys, value: unknown, trail: Container[]): unknown {
  let container = root;
  for (let depth = 0;; depth++) {
    const isLast = depth === keys.length - 1;
    const runsCode = writeRunsCode(container, keys[depth]);
    const whole = runsCode && cloneToWrite(container, keys, depth);
    if (whole) {
      setFrom(whole, keys, depth, value, true);
      return whole;
    }
    trail.push(container);
    const child = isLast ? undefined : childOf(container, keys[depth]);
    if (child === undefined || child === null) {
      if (runsCode) refuseShared(container, keys, depth);
      return isLast ? value : newChild(container, keys, depth, value, true);
    }
    container = asContainer(child, keys, depth + 1);
  }
}

/** Whether the write goes through the class's own code, which may change any part of the object. */
function writeRunsCode(container: Container, key: PropertyKey): boolean {
  const prototype = Object.getPrototypeOf(container);
  if (prototype === Object.prototype || prototype === Map.prototype) return false;
  if (isEntry(container, key)) return true;
  const inherited = hasOwn(container, key) ? undefined : inheritedProperty(container, key);
  return Boolean(inherited?.get || inherited?.set);
}

/** A shallow copy of `container`, with `child` under `keys[depth]`. */
function withChild(container: Container, keys: Keys, depth: number, child: unknown): Container {
  const key = keys[depth];
  if (Object.getPrototypeOf(container) === Object.prototype && !copiesItself(container)) {
    return { ...container, [key]: child };
  }
  let copy = shallowCopy(container);
  if (writeRunsCode(container, key)) {
    // A getter led to private or shared state. The copy hides that getter behind a property.
    const prototype = Object.getPrototypeOf(container);
    if (isEntry(container, key) || (copy === container && originOf(prototype).hostClass)) {
      refuseShared(container, keys, depth);
    }
    if (copy === container) copy = Object.assign(Object.create(prototype), container);
    defineData(copy, key, child);
  } else {
    if (copy === container) refuseShared(container, keys, depth);
    put(copy, key, child);
  }
  return copy;
}

function shallowCopy(container: Container): Container {
  if (Array.isArray(container) && Object.getPrototypeOf(container) === Array.prototype) {
    // `slice` would lose extra properties, such as the `groups` of a match.
    const values = Object.values(container);
    const isBare = areElements(values, container) &&
      Object.getOwnPropertySymbols(container).length === 0;
    if (isBare) return values as unknown as Container;
  }
  // A view's buffer holds its elements, so it is the one part that cannot be shared.
  const buffer = ArrayBuffer.isView(container) && container.buffer;
  return clone(container, {
    copy: (part) => part === container || part === buffer ? undefined : part,
  });
}
