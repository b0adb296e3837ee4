// The steps of a copying write at which a user's code runs: a getter, a setter, or the `set` of a
// map's subclass. That code runs on a lazy copy, so that it cannot change the original.
import { defineData } from "../../internal/_define.ts";
import { refuseKind } from "../../internal/_message.ts";
import { canMoveToCopy, isAccessor, restoreAccessors } from "../copying/_accessors.ts";
import { copiesItself } from "../copying/_copier.ts";
import { type Properties, replaceParts } from "../copying/_fill.ts";
import { isNative } from "../copying/_host_classes.ts";
import { LazyCopier } from "../copying/_lazy_copier.ts";
import { originOf } from "../copying/_origin.ts";
import { shallowCopy } from "../copying/_shallow.ts";
import { type Container, type Keys, placeOf } from "./_keys.ts";
import { inheritedProperty, isEntry, put } from "./_put.ts";
import { childOf, leadsThroughCopy, refuseShared } from "./_walk.ts";

/** Does the rest of a write, from `keys[depth]` on, in a copy that may be changed. */
export type Write = (copy: Container, depth: number) => void;

/** Whether a write under `key`, on a copy of `container`, runs code that a user wrote. */
export function runsUserCode(container: Container, key: PropertyKey): boolean {
  if (typeof key === "number" && Array.isArray(container)) return false;
  if (isEntry(container, key)) {
    return Object.getPrototypeOf(container) !== Map.prototype && !isNative(container.set);
  }
  const own = Object.getOwnPropertyDescriptor(container, key);
  return own ? canMoveToCopy(own) : isAccessor(inheritedProperty(container, key));
}

/** Writes on a copy of `container`. Gives `undefined` if the path leads into what they share. */
export function writeOnLazyCopy(
  container: Container,
  keys: Keys,
  depth: number,
  write: Write,
): Container | undefined {
  const copier = new LazyCopier();
  const copy = copier.copy(container) as Container;
  if (!leadsThroughCopy(container, copy, keys, depth)) return undefined;
  const key = keys[depth];
  const before = peek(container, key);
  write(copy, depth);
  copier.finish();

  // A setter may still have reached the original, as through a closure. The getter shows that.
  const after = peek(container, key);
  if (Object.is(after, before) || !Object.is(after, peek(copy, key))) return copy;
  put(copy, key, before);
  const action = `copy ${placeOf(keys, depth)}, which is`;
  refuseKind(action, container, "a setter that keeps its value in the object, where it is copied");
}

/** The child under `key`, or `undefined` if a getter has none to give yet. */
function peek(container: Container, key: PropertyKey): unknown {
  try {
    return childOf(container, key);
  } catch {
    return undefined;
  }
}

/** A copy of `container`, whose getter gives `newChild` where the original's gives `oldChild`. */
export function withGetterRedirected(
  container: Container,
  keys: Keys,
  depth: number,
  oldChild: Container,
  newChild: Container,
  write: Write,
): Container {
  return withPartSwapped(container, keys[depth], oldChild, newChild) ??
    writeOnLazyCopy(container, keys, depth, write) ??
    withGetterHidden(container, keys, depth, newChild);
}

/** For a getter that finds the child among the object's parts, as most do. */
function withPartSwapped(
  container: Container,
  key: PropertyKey,
  oldChild: Container,
  newChild: Container,
): Container | undefined {
  const swap = (part: unknown) => part === oldChild ? newChild : part;
  // The child's holder may be a long list, which then needs no accessor for each item.
  const copier = new LazyCopier((part) => {
    if (part === oldChild) return newChild;
    const holder = holds(part, oldChild) ? shallowCopy(part as Properties) : undefined;
    if (!holder) return undefined;
    if (Array.isArray(holder)) holder.forEach((item, i) => holder[i] = swap(item));
    else replaceParts(holder, swap);
    restoreAccessors(part, holder);
    return holder;
  });
  const copy = copier.copy(container) as Container;
  const isSwapped = peek(copy, key) === newChild;
  copier.finish();
  return isSwapped ? copy : undefined;
}

function holds(holder: object, part: object): boolean {
  if (typeof holder === "function" || ArrayBuffer.isView(holder) || copiesItself(holder)) {
    return false;
  }
  return (holder instanceof Map ? [...holder.values()] : Object.values(holder)).includes(part);
}

/** For a getter that leads to private or shared state: the copy has a property in front of it. */
function withGetterHidden(
  container: Container,
  keys: Keys,
  depth: number,
  child: Container,
): Container {
  if (isEntry(container, keys[depth])) refuseShared(container, keys, depth);
  let copy = shallowCopy(container);
  if (!copy) {
    const prototype = Object.getPrototypeOf(container);
    if (originOf(prototype).hostClass) refuseShared(container, keys, depth);
    copy = Object.assign(Object.create(prototype), container) as Container;
  }
  defineData(copy, keys[depth], child);
  return copy;
}
