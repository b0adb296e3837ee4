import {
  hasFraction,
  isAboveOrBelowZero,
  isAboveZero,
  isBelowZero,
  isIntegerAboveZero,
  isIntegerZeroOrAbove,
  isZeroOrAbove,
  isZeroOrBelow,
} from "../checks/_predicates.ts";
// Through the entry point, so that the compiler of a program that imports only `./number` or
// `./convert` has seen a public name for each of these types.
import type {
  Finite,
  Float,
  Guard,
  Int,
  Natural,
  Negative,
  NonNegative,
  NonPositive,
  NonZero,
  Positive,
  Whole,
} from "../num/mod.ts";
import { lenient, strict, testRule } from "./_rule.ts";

const isIntegerRule = /* @__PURE__ */ testRule((value) => Number.isInteger(value));
/**
 * Whether `value` is an integer.
 *
 * @example
 * ```ts
 * import { isInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isInteger(3), true);
 * ```
 */
export const isInteger: Guard<Int> = /* @__PURE__ */ lenient(isIntegerRule);
/**
 * {@linkcode isInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsInteger("5"), TypeError);
 * ```
 */
export const strictIsInteger: typeof isInteger = /* @__PURE__ */ strict(
  "strictIsInteger",
  isIntegerRule,
);

const isFloatRule = /* @__PURE__ */ testRule(hasFraction);
/**
 * Whether `value` is finite and not whole.
 *
 * @example
 * ```ts
 * import { isFloat } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isFloat(1337), false);
 * ```
 */
export const isFloat: Guard<Float> = /* @__PURE__ */ lenient(isFloatRule);
/**
 * {@linkcode isFloat}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsFloat } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsFloat("5"), TypeError);
 * ```
 */
export const strictIsFloat: typeof isFloat = /* @__PURE__ */ strict("strictIsFloat", isFloatRule);

const isPositiveRule = /* @__PURE__ */ testRule(isAboveZero);
/**
 * Whether `value` is a finite number above 0.
 *
 * @example
 * ```ts
 * import { isPositive } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPositive(2), true);
 * ```
 */
export const isPositive: Guard<Positive & Finite> = /* @__PURE__ */ lenient(isPositiveRule);
/**
 * {@linkcode isPositive}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsPositive } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsPositive("5"), TypeError);
 * ```
 */
export const strictIsPositive: typeof isPositive = /* @__PURE__ */ strict(
  "strictIsPositive",
  isPositiveRule,
);

const isPositiveIntegerRule = /* @__PURE__ */ testRule(isIntegerAboveZero);
/**
 * Whether `value` is an integer above 0.
 *
 * @example
 * ```ts
 * import { isPositiveInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPositiveInteger(2), true);
 * ```
 */
export const isPositiveInteger: Guard<Natural> = /* @__PURE__ */ lenient(isPositiveIntegerRule);
/**
 * {@linkcode isPositiveInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsPositiveInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsPositiveInteger("5"), TypeError);
 * ```
 */
export const strictIsPositiveInteger: typeof isPositiveInteger = /* @__PURE__ */ strict(
  "strictIsPositiveInteger",
  isPositiveIntegerRule,
);

const isNegativeRule = /* @__PURE__ */ testRule(isBelowZero);
/**
 * Whether `value` is a finite number below 0.
 *
 * @example
 * ```ts
 * import { isNegative } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNegative(-2), true);
 * ```
 */
export const isNegative: Guard<Negative & Finite> = /* @__PURE__ */ lenient(isNegativeRule);
/**
 * {@linkcode isNegative}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNegative } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNegative("5"), TypeError);
 * ```
 */
export const strictIsNegative: typeof isNegative = /* @__PURE__ */ strict(
  "strictIsNegative",
  isNegativeRule,
);

const isNegativeIntegerRule = /* @__PURE__ */ testRule(
  (value) => Number.isInteger(value) && isBelowZero(value),
);
/**
 * Whether `value` is an integer below 0.
 *
 * @example
 * ```ts
 * import { isNegativeInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNegativeInteger(-2), true);
 * ```
 */
export const isNegativeInteger: Guard<Negative & Int> = /* @__PURE__ */ lenient(
  isNegativeIntegerRule,
);
/**
 * {@linkcode isNegativeInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNegativeInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNegativeInteger("5"), TypeError);
 * ```
 */
export const strictIsNegativeInteger: typeof isNegativeInteger = /* @__PURE__ */ strict(
  "strictIsNegativeInteger",
  isNegativeIntegerRule,
);

const isNonNegativeRule = /* @__PURE__ */ testRule(isZeroOrAbove);
/**
 * Whether `value` is a finite number from 0 up.
 *
 * @example
 * ```ts
 * import { isNonNegative } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonNegative(0), true);
 * ```
 */
export const isNonNegative: Guard<NonNegative & Finite> = /* @__PURE__ */ lenient(
  isNonNegativeRule,
);
/**
 * {@linkcode isNonNegative}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonNegative } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonNegative("5"), TypeError);
 * ```
 */
export const strictIsNonNegative: typeof isNonNegative = /* @__PURE__ */ strict(
  "strictIsNonNegative",
  isNonNegativeRule,
);

const isNonNegativeIntegerRule = /* @__PURE__ */ testRule(isIntegerZeroOrAbove);
/**
 * Whether `value` is an integer from 0 up.
 *
 * @example
 * ```ts
 * import { isNonNegativeInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonNegativeInteger(0), true);
 * ```
 */
export const isNonNegativeInteger: Guard<Whole> = /* @__PURE__ */ lenient(isNonNegativeIntegerRule);
/**
 * {@linkcode isNonNegativeInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonNegativeInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonNegativeInteger("5"), TypeError);
 * ```
 */
export const strictIsNonNegativeInteger: typeof isNonNegativeInteger = /* @__PURE__ */ strict(
  "strictIsNonNegativeInteger",
  isNonNegativeIntegerRule,
);

const isNonPositiveRule = /* @__PURE__ */ testRule(isZeroOrBelow);
/**
 * Whether `value` is a finite number up to 0.
 *
 * @example
 * ```ts
 * import { isNonPositive } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonPositive(0), true);
 * ```
 */
export const isNonPositive: Guard<NonPositive & Finite> = /* @__PURE__ */ lenient(
  isNonPositiveRule,
);
/**
 * {@linkcode isNonPositive}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonPositive } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonPositive("5"), TypeError);
 * ```
 */
export const strictIsNonPositive: typeof isNonPositive = /* @__PURE__ */ strict(
  "strictIsNonPositive",
  isNonPositiveRule,
);

const isNonPositiveIntegerRule = /* @__PURE__ */ testRule(
  (value) => Number.isInteger(value) && isZeroOrBelow(value),
);
/**
 * Whether `value` is an integer up to 0.
 *
 * @example
 * ```ts
 * import { isNonPositiveInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonPositiveInteger(0), true);
 * ```
 */
export const isNonPositiveInteger: Guard<NonPositive & Int> = /* @__PURE__ */ lenient(
  isNonPositiveIntegerRule,
);
/**
 * {@linkcode isNonPositiveInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonPositiveInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonPositiveInteger("5"), TypeError);
 * ```
 */
export const strictIsNonPositiveInteger: typeof isNonPositiveInteger = /* @__PURE__ */ strict(
  "strictIsNonPositiveInteger",
  isNonPositiveIntegerRule,
);

const isNonZeroRule = /* @__PURE__ */ testRule(isAboveOrBelowZero);
/**
 * Whether `value` is a finite number other than 0.
 *
 * @example
 * ```ts
 * import { isNonZero } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonZero(-1), true);
 * ```
 */
export const isNonZero: Guard<NonZero & Finite> = /* @__PURE__ */ lenient(isNonZeroRule);
/**
 * {@linkcode isNonZero}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonZero } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonZero("5"), TypeError);
 * ```
 */
export const strictIsNonZero: typeof isNonZero = /* @__PURE__ */ strict(
  "strictIsNonZero",
  isNonZeroRule,
);

const isNonZeroIntegerRule = /* @__PURE__ */ testRule(
  (value) => Number.isInteger(value) && isAboveOrBelowZero(value),
);
/**
 * Whether `value` is an integer other than 0.
 *
 * @example
 * ```ts
 * import { isNonZeroInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNonZeroInteger(-1), true);
 * ```
 */
export const isNonZeroInteger: Guard<NonZero & Int> = /* @__PURE__ */ lenient(isNonZeroIntegerRule);
/**
 * {@linkcode isNonZeroInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsNonZeroInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsNonZeroInteger("5"), TypeError);
 * ```
 */
export const strictIsNonZeroInteger: typeof isNonZeroInteger = /* @__PURE__ */ strict(
  "strictIsNonZeroInteger",
  isNonZeroIntegerRule,
);

/**
 * Whether `value` is a finite number.
 *
 * @example
 * ```ts
 * import { isNumber } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNumber(Infinity), false);
 * ```
 */
export const isNumber: Guard<Finite> = (value: unknown): value is Finite => Number.isFinite(value);

/**
 * Whether `value` is a bigint.
 *
 * @example
 * ```ts
 * import { isBigInt } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBigInt(1n), true);
 * ```
 */
export function isBigInt(value: unknown): value is bigint {
  return typeof value === "bigint";
}
