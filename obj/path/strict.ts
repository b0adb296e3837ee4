import { checkWriteKeys } from "../../internal/path/_branch.ts";
import { setFrom } from "./_in_place.ts";
import { keysOf, refuseMissing } from "./_keys.ts";
import { hasMember, memberOf } from "./_lookup.ts";
import { asContainer } from "./_walk.ts";
import type { KnownPath, StrictValueAt, WritablePath } from "./strict_types.ts";
import type { Path, Settable } from "./types.ts";

/**
 * The value at `path`, which unlike `get`'s must exist. It compiles only for a path that the type
 * has. A key that holds `undefined` is not missing.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const order = { rows: [{ qty: 5 }] };
 * assertEquals(Obj.strictGet(order, "rows[0].qty"), 5);
 * assertThrows(() => Obj.strictGet(order, "rows[1].qty"), RangeError);
 * ```
 * @throws {RangeError} when a key is missing at run time.
 * @throws {SyntaxError | TypeError} when the path is malformed, or is no path at all.
 */
export function strictGet<T, const P extends Path>(
  obj: T,
  path: KnownPath<T, P>,
): StrictValueAt<T, P>;
export function strictGet(obj: unknown, path: Path): unknown {
  const keys = keysOf(path);
  let value = obj;
  for (let depth = 0; depth < keys.length; depth++) {
    const parent = value;
    value = memberOf(parent, keys[depth]);
    const isMissing = value === undefined && !hasMember(parent, keys[depth]);
    if (isMissing) refuseMissing(keys, depth, "a value");
  }
  return value;
}

/**
 * Puts `value` at `path`, and unlike `set` creates nothing but the last key. It compiles only for a
 * path that the type has and that is not `readonly`.
 *
 * @example
 * ```ts
 * import { Obj } from "@plumbline/std";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const order = { rows: [{ qty: 5 }] };
 * Obj.strictSet(order, "rows[0].qty", 6);
 * assertEquals(order.rows, [{ qty: 6 }]);
 * assertThrows(() => Obj.strictSet(order, "rows[1].qty", 6), RangeError);
 * ```
 * @throws {RangeError} when an object on the way is missing, `null` or `undefined`.
 * @throws {SyntaxError | TypeError} where `set` does.
 */
export function strictSet<T extends object, const P extends Path>(
  obj: T,
  path: WritablePath<T, P>,
  value: Settable<T, P>,
): void;
export function strictSet(obj: unknown, path: Path, value: unknown): void {
  const keys = checkWriteKeys(keysOf(path));
  setFrom(asContainer(obj, keys, 0), keys, 0, value, false);
}
