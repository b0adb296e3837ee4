import { Comparer } from "./comparing/_comparer.ts";

/**
 * Whether two values hold the same data, at any depth and through cycles. It compares what `clone`
 * copies, but for an error's stack and the bytes outside a view.
 *
 * Prototypes must match. NaN equals NaN, 0 equals -0, and the order of keys, entries and members
 * does not matter. What `clone` shares, such as a function, is equal only to itself, and so is an
 * instance with `#private` fields.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const saved = { tags: new Set(["a", "b"]), at: new Date(0) };
 * assertEquals(Obj.equals(saved, { at: new Date(0), tags: new Set(["b", "a"]) }), true);
 * assertEquals(Obj.equals({ note: undefined }, {}), false);
 * ```
 */
export function equals(a: unknown, b: unknown): boolean {
  return new Comparer().compare(a, b);
}
