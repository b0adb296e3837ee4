// How `copyWith` copies the objects along its path.
import { Copier, copiesItself } from "../copying/_copier.ts";
import { defineData } from "../../internal/_define.ts";
import { areElements } from "../copying/_fill.ts";
import { isNative, originOf } from "../copying/_origin.ts";
import { type Container, hasOwn, type Keys } from "./_keys.ts";
import { inheritedProperty, isEntry, put } from "./_put.ts";
import { asContainer, childOf, cloneToWrite, newChild, refuseShared, setFrom } from "./_walk.ts";

/** A shallow copy of a plain object, or of an array with nothing but elements. Else `undefined`. */
export function copyOfPlainData(source: Container): Container | undefined {
  const prototype = Object.getPrototypeOf(source);
  if (prototype === Object.prototype) return copiesItself(source) ? undefined : { ...source };
  if (prototype !== Array.prototype || !Array.isArray(source)) return undefined;
  // `slice` would lose extra properties, such as the `groups` of a match.
  const values = Object.values(source);
  const isBare = areElements(values, source) && Object.getOwnPropertySymbols(source).length === 0;
  return isBare ? values as unknown as Container : undefined;
}

/** `copyWith` for the keys from `start` on, whatever the objects on the way are. */
export function copyThroughClasses(
  from: Container,
  keys: Keys,
  start: number,
  value: unknown,
): unknown {
  const trail: Container[] = [];
  let branch = walkDown(from, keys, start, value, trail);
  for (let i = trail.length - 1; i >= 0; i--) branch = withChild(trail[i], keys, start + i, branch);
  return branch;
}

/** Adds to `trail` the containers that need a shallow copy, and gives what goes into the last. */
function walkDown(
  from: Container,
  keys: Keys,
  start: number,
  value: unknown,
  trail: Container[],
): unknown {
  let container = from;
  for (let depth = start;; depth++) {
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
  if (isEntry(container, key)) return !isNative(container.set);
  const inherited = hasOwn(container, key) ? undefined : inheritedProperty(container, key);
  return Boolean(inherited?.get || inherited?.set);
}

/** A shallow copy of `container`, with `child` under `keys[depth]`. */
function withChild(container: Container, keys: Keys, depth: number, child: unknown): Container {
  if (writeRunsCode(container, keys[depth])) return withGetterHidden(container, keys, depth, child);
  const copy = copyOfPlainData(container) ?? shallowCopy(container);
  if (copy === container) refuseShared(container, keys, depth);
  put(copy, keys[depth], child);
  return copy;
}

/** For a getter that leads to private or shared state: the copy has a property in front of it. */
function withGetterHidden(
  container: Container,
  keys: Keys,
  depth: number,
  child: unknown,
): Container {
  if (isEntry(container, keys[depth])) refuseShared(container, keys, depth);
  let copy = shallowCopy(container);
  if (copy === container) {
    const prototype = Object.getPrototypeOf(container);
    if (originOf(prototype).hostClass) refuseShared(container, keys, depth);
    copy = Object.assign(Object.create(prototype), container);
  }
  defineData(copy, keys[depth], child);
  return copy;
}

/** A copy that shares its parts with `container`, or `container` itself if there can be none. */
function shallowCopy(container: Container): Container {
  // A view's buffer holds its elements, so it is the one part that cannot be shared.
  const buffer = ArrayBuffer.isView(container) && container.buffer;
  const share = (part: object) => (part === container || part === buffer) ? undefined : part;
  return new Copier(share).run(container) as Container;
}
