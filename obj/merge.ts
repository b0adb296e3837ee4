import { refuseKind } from "../internal/_message.ts";
import type { Properties } from "./copying/_fill.ts";
import { originOf } from "./copying/_origin.ts";
import { Merger } from "./merging/_merger.ts";
import type { Merged } from "./merging/types.ts";

/**
 * A new object with the keys of all layers, in which later layers win. Plain objects merge at any
 * depth. An array, `null` and all else replace what was there, and `undefined` is skipped.
 *
 * No layer changes, and the result shares no plain object or array with one. Other objects, such as
 * a `Date` or a `Map`, are shared. A layer that is `undefined` or `null` is skipped.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const defaults = { db: { host: "localhost", port: 5432 }, tags: ["a", "b"] };
 * const settings = Obj.merge(defaults, { db: { port: 6543, host: undefined }, tags: ["c"] });
 * assertEquals(settings, { db: { host: "localhost", port: 6543 }, tags: ["c"] });
 * ```
 * @throws {TypeError} when a layer keeps its data elsewhere than in properties, as an array, a `Map`
 * or a promise does.
 */
export function merge<Layers extends readonly (object | null | undefined)[]>(
  ...layers: Layers
): Merged<Layers>;
export function merge(...layers: unknown[]): unknown {
  const given = layers.filter((layer) => layer !== undefined && layer !== null);
  return new Merger().merge(given.map(asLayer));
}

function asLayer(layer: unknown): Properties {
  if (typeof layer === "object" && !Array.isArray(layer)) {
    const { hostClass, standsFor, hasPrivateFields } = originOf(Object.getPrototypeOf(layer));
    if (!hostClass && !standsFor && !hasPrivateFields) return layer as Properties;
  }
  refuseKind("merge", layer, "an object whose data is in its properties");
}
