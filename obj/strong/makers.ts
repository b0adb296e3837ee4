import { makeBox } from "./_box.ts";
import { makeMutableBox } from "./_mutable_box.ts";
import type { Kind } from "./_rules.ts";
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

const INT: Kind = {
  typeOf: "number",
  expected: "a safe integer",
  accepts: (value) => Number.isSafeInteger(value),
};

const UINT: Kind = {
  typeOf: "number",
  expected: "a safe integer from 0 up",
  accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
};

const DOUBLE: Kind = {
  typeOf: "number",
  expected: "a finite number",
  accepts: (value) => Number.isFinite(value),
};

const BOOLEAN: Kind = {
  typeOf: "boolean",
  expected: "a boolean",
  accepts: (value) => typeof value === "boolean",
};

const STRING: Kind = {
  typeOf: "string",
  expected: "a string",
  accepts: (value) => typeof value === "string",
};

const ARRAY: Kind = {
  typeOf: "object",
  expected: "an array",
  accepts: (value) => Array.isArray(value),
};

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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeInt(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongInt {
  return makeBox(INT, initial, fallback, validators);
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeUInt(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongUInt {
  return makeBox(UINT, initial, fallback, validators);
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeDouble(
  initial: unknown,
  fallback: number,
  ...validators: Validator<number>[]
): StrongDouble {
  return makeBox(DOUBLE, initial, fallback, validators);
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeBoolean(
  initial: unknown,
  fallback: boolean,
  ...validators: Validator<boolean>[]
): StrongBoolean {
  return makeBox(BOOLEAN, initial, fallback, validators);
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeString(
  initial: unknown,
  fallback: string,
  ...validators: Validator<string>[]
): StrongString {
  return makeBox(STRING, initial, fallback, validators);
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeArray<T>(
  initial: unknown,
  fallback: T[],
  ...validators: Validator<T[]>[]
): StrongArray<T> {
  return makeMutableBox(ARRAY, initial, fallback, validators, { nullEmpties: false });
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
 * @throws {RangeError | TypeError} when `fallback` is not valid.
 */
export function makeStrong<T>(
  initial: T | null | undefined,
  fallback: T,
  ...validators: Validator<NoInfer<T>>[]
): StrongType<T> {
  const kind: Kind = {
    typeOf: fallback === undefined ? "" : typeof fallback,
    expected: "a value",
    accepts: (value) => value !== undefined && (value !== null || fallback === null),
  };
  return makeMutableBox(kind, initial, fallback, validators, { nullEmpties: true });
}
