import type { Int } from "../num/brands/brands.ts";
import { FINITE, TOLERANCE } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";
import type { Relation } from "./_signatures.ts";
import { isWithinTolerance } from "../decimal/_tolerance.ts";

const equalsRule = /* @__PURE__ */ rule(false, {
  value: FINITE,
  other: FINITE,
  tolerance: TOLERANCE,
}, isWithinTolerance);
/**
 * Whether two finite numbers differ by at most `tolerance`, where `Obj.equals` compares any data in
 * depth. The tolerance is 0 by default. The difference is exact in decimal for operands of up to 15
 * significant digits.
 *
 * @example
 * ```ts
 * import { equals } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(equals(1.1, 1, 0.1), true);
 * ```
 */
export const equals: Relation<[other: number, tolerance?: number]> = /* @__PURE__ */ lenient(
  equalsRule,
);
/**
 * {@linkcode equals}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `tolerance` is negative.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictEquals } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictEquals(1, 1, -0.1), RangeError);
 * ```
 */
export const strictEquals: typeof equals = /* @__PURE__ */ strict("strictEquals", equalsRule);

const unequalsRule = /* @__PURE__ */ rule(
  false,
  {
    value: FINITE,
    other: FINITE,
    tolerance: TOLERANCE,
  },
  (value: number, other: number, tolerance?: number) => !isWithinTolerance(value, other, tolerance),
);
/**
 * Whether two numbers differ by more than `tolerance`. Bad arguments give `false` here too.
 *
 * @example
 * ```ts
 * import { unequals } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unequals(1, 2), true);
 * ```
 */
export const unequals: Relation<[other: number, tolerance?: number]> = /* @__PURE__ */ lenient(
  unequalsRule,
);
/**
 * {@linkcode unequals}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `tolerance` is negative.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictUnequals } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictUnequals(1, 2, -0.1), RangeError);
 * ```
 */
export const strictUnequals: typeof unequals = /* @__PURE__ */ strict(
  "strictUnequals",
  unequalsRule,
);

const isGreaterRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, threshold: FINITE },
  (value: number, threshold: number) => value > threshold,
);
/**
 * Whether `value > threshold`.
 *
 * @example
 * ```ts
 * import { isGreater } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isGreater(5, 5), false);
 * ```
 */
export const isGreater: Relation<[threshold: number]> = /* @__PURE__ */ lenient(isGreaterRule);
/**
 * {@linkcode isGreater}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsGreater } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsGreater("5", 5), TypeError);
 * ```
 */
export const strictIsGreater: typeof isGreater = /* @__PURE__ */ strict(
  "strictIsGreater",
  isGreaterRule,
);

const isGreaterOrEqualRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, threshold: FINITE },
  (value: number, threshold: number) => value >= threshold,
);
/**
 * Whether `value >= threshold`.
 *
 * @example
 * ```ts
 * import { isGreaterOrEqual } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isGreaterOrEqual(5, 5), true);
 * ```
 */
export const isGreaterOrEqual: Relation<[threshold: number]> = /* @__PURE__ */ lenient(
  isGreaterOrEqualRule,
);
/**
 * {@linkcode isGreaterOrEqual}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsGreaterOrEqual } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsGreaterOrEqual("5", 5), TypeError);
 * ```
 */
export const strictIsGreaterOrEqual: typeof isGreaterOrEqual = /* @__PURE__ */ strict(
  "strictIsGreaterOrEqual",
  isGreaterOrEqualRule,
);

const isLessRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, threshold: FINITE },
  (value: number, threshold: number) => value < threshold,
);
/**
 * Whether `value < threshold`.
 *
 * @example
 * ```ts
 * import { isLess } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isLess(4, 5), true);
 * ```
 */
export const isLess: Relation<[threshold: number]> = /* @__PURE__ */ lenient(isLessRule);
/**
 * {@linkcode isLess}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsLess } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsLess("5", 5), TypeError);
 * ```
 */
export const strictIsLess: typeof isLess = /* @__PURE__ */ strict("strictIsLess", isLessRule);

const isLessOrEqualRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, threshold: FINITE },
  (value: number, threshold: number) => value <= threshold,
);
/**
 * Whether `value <= threshold`.
 *
 * @example
 * ```ts
 * import { isLessOrEqual } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isLessOrEqual(6, 5), false);
 * ```
 */
export const isLessOrEqual: Relation<[threshold: number]> = /* @__PURE__ */ lenient(
  isLessOrEqualRule,
);
/**
 * {@linkcode isLessOrEqual}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsLessOrEqual } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsLessOrEqual("5", 5), TypeError);
 * ```
 */
export const strictIsLessOrEqual: typeof isLessOrEqual = /* @__PURE__ */ strict(
  "strictIsLessOrEqual",
  isLessOrEqualRule,
);

const isMaximumRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, maximum: FINITE },
  (value: number, maximum: number) => value <= maximum,
);
/**
 * Whether `value` is at most `maximum`.
 *
 * @example
 * ```ts
 * import { isMaximum } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMaximum(4, 5), true);
 * ```
 */
export const isMaximum: Relation<[maximum: number]> = /* @__PURE__ */ lenient(isMaximumRule);
/**
 * {@linkcode isMaximum}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsMaximum } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsMaximum("5", 5), TypeError);
 * ```
 */
export const strictIsMaximum: typeof isMaximum = /* @__PURE__ */ strict(
  "strictIsMaximum",
  isMaximumRule,
);

const isMinimumRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, minimum: FINITE },
  (value: number, minimum: number) => value >= minimum,
);
/**
 * Whether `value` is at least `minimum`.
 *
 * @example
 * ```ts
 * import { isMinimum } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMinimum(4, 5), false);
 * ```
 */
export const isMinimum: Relation<[minimum: number]> = /* @__PURE__ */ lenient(isMinimumRule);
/**
 * {@linkcode isMinimum}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsMinimum } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsMinimum("5", 5), TypeError);
 * ```
 */
export const strictIsMinimum: typeof isMinimum = /* @__PURE__ */ strict(
  "strictIsMinimum",
  isMinimumRule,
);

const isMaximumIntegerRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, maximum: FINITE },
  (value: number, maximum: number) => Number.isInteger(value) && value <= maximum,
);
/**
 * Whether `value` is an integer of at most `maximum`.
 *
 * @example
 * ```ts
 * import { isMaximumInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMaximumInteger(4.5, 5), false);
 * ```
 */
export const isMaximumInteger: Relation<[maximum: number], Int> = /* @__PURE__ */ lenient(
  isMaximumIntegerRule,
);
/**
 * {@linkcode isMaximumInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsMaximumInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsMaximumInteger("5", 5), TypeError);
 * ```
 */
export const strictIsMaximumInteger: typeof isMaximumInteger = /* @__PURE__ */ strict(
  "strictIsMaximumInteger",
  isMaximumIntegerRule,
);

const isMinimumIntegerRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, minimum: FINITE },
  (value: number, minimum: number) => Number.isInteger(value) && value >= minimum,
);
/**
 * Whether `value` is an integer of at least `minimum`.
 *
 * @example
 * ```ts
 * import { isMinimumInteger } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMinimumInteger(6, 5), true);
 * ```
 */
export const isMinimumInteger: Relation<[minimum: number], Int> = /* @__PURE__ */ lenient(
  isMinimumIntegerRule,
);
/**
 * {@linkcode isMinimumInteger}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsMinimumInteger } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsMinimumInteger("5", 5), TypeError);
 * ```
 */
export const strictIsMinimumInteger: typeof isMinimumInteger = /* @__PURE__ */ strict(
  "strictIsMinimumInteger",
  isMinimumIntegerRule,
);
