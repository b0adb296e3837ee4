import { type Kind, makeBox } from "./_box.ts";
import { makeMutableBox } from "./_mutable_box.ts";
import type {
  StrongArray,
  StrongBoolean,
  StrongDouble,
  StrongInt,
  StrongString,
  StrongType,
  StrongUInt,
  Validator,
} from "./types.ts";

/**
 * A box for a safe integer.
 *
 * @example
 * ```ts
 * import { makeInt } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const level = makeInt(null, 3);
 * assertEquals([level(), level(-5), level(2.5), level()], [3, true, false, -5]);
 * ```
 */
export function makeInt(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongInt {
  return makeBox(["number", "a safe integer", Number.isSafeInteger], initial, fallback, validators);
}

/**
 * A box for a safe integer from 0 up.
 *
 * @example
 * ```ts
 * import { makeUInt } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const port = makeUInt(null, 8080);
 * assertEquals([port(-1), port()], [false, 8080]);
 * ```
 */
export function makeUInt(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongUInt {
  return makeBox(
    [
      "number",
      "a safe integer from 0 up",
      (value) => Number.isSafeInteger(value) && value as number >= 0,
    ],
    initial,
    fallback,
    validators,
  );
}

/**
 * A box for a finite number.
 *
 * @example
 * ```ts
 * import { makeDouble } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(makeDouble(NaN, 0.5)(), 0.5);
 * ```
 */
export function makeDouble(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongDouble {
  return makeBox(["number", "a finite number", Number.isFinite], initial, fallback, validators);
}

/**
 * A box for a boolean.
 *
 * @example
 * ```ts
 * import { makeBoolean } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(makeBoolean(false, true)(), false);
 * ```
 */
export function makeBoolean(
  initial: unknown,
  fallback: boolean,
  ...validators: Validator<boolean>[]
): StrongBoolean {
  return makeBox(
    ["boolean", "a boolean", (value) => typeof value === "boolean"],
    initial,
    fallback,
    validators,
  );
}

/**
 * A box for a string.
 *
 * @example
 * ```ts
 * import { makeString } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(makeString("", "guest", (name) => name.length > 0)(), "guest");
 * ```
 */
export function makeString(
  initial: unknown,
  fallback: string,
  ...validators: Validator<string>[]
): StrongString {
  return makeBox(
    ["string", "a string", (value) => typeof value === "string"],
    initial,
    fallback,
    validators,
  );
}

/**
 * A box for an array. Only the validators look at its items.
 *
 * @example
 * ```ts
 * import { makeArray } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(makeArray<number>([1, 2], [])(), [1, 2]);
 * ```
 */
export function makeArray<T>(
  initial: unknown,
  fallback: T[],
  ...validators: Validator<T[]>[]
): StrongArray<T> {
  return makeMutableBox(["object", "an array", Array.isArray], initial, fallback, validators);
}

/**
 * A box for any value that its validators pass, but `undefined`. Offering it `null` empties it.
 *
 * @example
 * ```ts
 * import { makeStrong } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const mode = makeStrong<string>("fast", "safe", (word) => ["fast", "safe"].includes(word));
 * assertEquals([mode("rash"), mode(), mode(null), mode()], [false, "fast", true, "safe"]);
 * ```
 */
export function makeStrong<T>(
  initial: T | null | undefined,
  fallback: T,
  ...validators: Validator<NoInfer<T>>[]
): StrongType<T> {
  const typeOf = fallback === undefined ? "" : typeof fallback;
  const kind: Kind = [
    typeOf,
    "a value",
    (value) => value !== undefined && (value !== null || fallback === null),
  ];
  return makeMutableBox(kind, initial, fallback, validators, true);
}
