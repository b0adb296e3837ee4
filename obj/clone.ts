import { refuseKind } from "../internal/_message.ts";
import { Copier } from "./copying/_copier.ts";

/** How {@linkcode clone} copies what it cannot see into. */
export interface CloneOptions {
  /** Called once for each object. Returns the caller's own copy, or `undefined` for the default. */
  readonly copy?: (object: object) => unknown;
}

/**
 * A deep copy. It keeps cycles, shared references and prototypes, and runs none of your
 * constructors. An object or function with a method under `Obj.CLONE` copies itself.
 *
 * What cannot be copied is shared: functions, and objects whose state is hidden, such as a promise,
 * a `Blob` or an instance with only `#private` fields. An instance that has public fields too is
 * copied without its private ones, so give its class that method.
 *
 * A typed array or `Buffer` brings a copy of its whole buffer, however little of it the view shows.
 * To copy only the elements, use `Uint8Array.from(view)` or the like.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const node = { seen: new Set<object>() };
 * node.seen.add(node);
 * const copy = Obj.clone(node);
 * assertEquals([copy === node, copy.seen.has(copy)], [false, true]);
 * ```
 */
export function clone<T>(value: T, options?: CloneOptions): T {
  const copy = options?.copy;
  if (!copy) return new Copier().run(value) as T;
  if (typeof copy !== "function") refuseKind("copy with", copy, "a function");
  return new Copier((part) => typeof part === "object" ? copy(part) : undefined).run(value) as T;
}
