/**
 * Paths into nested data, deep copies, equality and merging, and boxes that only give out valid values.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Obj.get({ db: { hosts: ["a", "b"] } }, "db.hosts[-1]"), "b");
 * ```
 * @module
 */
export * from "./strong/makers.ts";
export type * from "./strong/types.ts";

/** Reading and writing by path, deep copies, equality and merging. */
export * as Obj from "./obj.ts";
