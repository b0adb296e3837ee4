import { refuseKind } from "../internal/_message.ts";
import { checkOptionKeys } from "../internal/_options.ts";
import { Copier } from "./copying/_copier.ts";

const OPTION_KEYS = { copy: ["customizer"] };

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
 * @throws {TypeError} when a `CLONE` method gives no object, or asks for its own copy.
 */
export function clone<T>(value: T, options?: CloneOptions): T {
  checkOptionKeys(options, OPTION_KEYS);
  const copy = options?.copy;
  if (!copy) return new Copier().copy(value) as T;
  if (typeof copy !== "function") refuseKind("copy with", copy, "a function");
  return new Copier((part) => typeof part === "object" ? copy(part) : undefined).copy(value) as T;
}
