import { fillInstance, fillPlain } from "./_fill.ts";
import { shellOf } from "./_shell.ts";
import type { Container } from "./path/_keys.ts";

/** How {@linkcode clone} copies what it cannot see into. */
export interface CloneOptions {
  /** Called once for each object. Returns the caller's own copy, or `undefined` for the default. */
  readonly copy?: (object: object) => unknown;
}

/**
 * A deep copy that shares no mutable data with the original. It keeps cycles, shared references
 * and prototypes, and runs no constructor. Functions, promises and weak collections are shared.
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
  const custom = options?.copy;
  const copies = new Map<object, unknown>();
  // Sources and their unfilled copies, in pairs. Lists of work, so that depth costs no stack.
  const plain: Container[] = [];
  const instances: Container[] = [];

  function copyOf(source: unknown): unknown {
    if (typeof source !== "object" || source === null) return source;
    let copy = copies.get(source);
    if (copy !== undefined) return copy;
    copy = custom?.(source);
    if (copy === undefined) {
      const prototype = Object.getPrototypeOf(source);
      const isPlain = prototype === Object.prototype;
      copy = isPlain ? {} : shellOf(source, prototype, copyOf);
      if (copy !== source) {
        (isPlain ? plain : instances).push(copy as Container, source as Container);
      }
    }
    copies.set(source, copy);
    return copy;
  }

  const result = copyOf(value);
  while (plain.length || instances.length) {
    if (plain.length) fillPlain(plain.pop()!, plain.pop()!, copyOf);
    else fillInstance(instances.pop()!, instances.pop()!, copyOf);
  }
  return result as T;
}
