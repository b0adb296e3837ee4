import { fixedText, placesOf } from "../decimal/_format.ts";
import type { Int } from "../num/brands/brands.ts";
import { FINITE, LIST, SWITCH, UPPER_BOUND } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";
import type { Relation } from "./_signatures.ts";

const isBetweenRule = /* @__PURE__ */ rule(false, {
  value: FINITE,
  start: FINITE,
  end: UPPER_BOUND,
  inclusive: SWITCH,
}, liesBetween);
/**
 * Whether `value` lies from `start` to `end`. The ends count unless `inclusive` is `false`.
 *
 * @example
 * ```ts
 * import { isBetween } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBetween(42, 10, 50), true);
 * ```
 */
export const isBetween: Relation<[start: number, end: number, inclusive?: boolean]> =
  /* @__PURE__ */ lenient(isBetweenRule);
/**
 * {@linkcode isBetween}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or the bounds are reversed.
 * @throws {TypeError} when an argument is of the wrong kind.
 * @example
 * ```ts
 * import { strictIsBetween } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsBetween(42, 50, 10), RangeError);
 * ```
 */
export const strictIsBetween: typeof isBetween = /* @__PURE__ */ strict(
  "strictIsBetween",
  isBetweenRule,
);

const isIntegerBetweenRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, start: FINITE, end: UPPER_BOUND, inclusive: SWITCH },
  (value: number, start: number, end: number, inclusive?: boolean) =>
    Number.isInteger(value) && liesBetween(value, start, end, inclusive),
);
/**
 * Whether `value` is an integer from `start` to `end`.
 *
 * @example
 * ```ts
 * import { isIntegerBetween } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isIntegerBetween(3, 3, 10, false), false);
 * ```
 */
export const isIntegerBetween: Relation<[start: number, end: number, inclusive?: boolean], Int> =
  /* @__PURE__ */ lenient(isIntegerBetweenRule);
/**
 * {@linkcode isIntegerBetween}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or the bounds are reversed.
 * @throws {TypeError} when an argument is of the wrong kind.
 * @example
 * ```ts
 * import { strictIsIntegerBetween } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsIntegerBetween(42, 50, 10), RangeError);
 * ```
 */
export const strictIsIntegerBetween: typeof isIntegerBetween = /* @__PURE__ */ strict(
  "strictIsIntegerBetween",
  isIntegerBetweenRule,
);

const isInRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, list: LIST },
  (value: number, list: readonly number[]) => list.includes(value),
);
/**
 * Whether `value` is one of the numbers in `list`.
 *
 * @example
 * ```ts
 * import { isIn } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isIn(2, [1, 2, 3]), true);
 * ```
 */
export const isIn: Relation<[list: readonly number[]]> = /* @__PURE__ */ lenient(isInRule);
/**
 * {@linkcode isIn}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when an argument is of the wrong kind.
 * @example
 * ```ts
 * import { strictIsIn } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsIn(NaN, [1, 2]), RangeError);
 * ```
 */
export const strictIsIn: typeof isIn = /* @__PURE__ */ strict("strictIsIn", isInRule);

const hasNumberRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, has: FINITE },
  (value: number, has: number) => unsignedText(value).includes(unsignedText(has)),
);
/**
 * Whether the digits of `has` occur in `value`, both written with no sign or exponent.
 *
 * @example
 * ```ts
 * import { hasNumber } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hasNumber(12345, 34), true);
 * ```
 */
export const hasNumber: Relation<[has: number]> = /* @__PURE__ */ lenient(hasNumberRule);
/**
 * {@linkcode hasNumber}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictHasNumber } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictHasNumber(NaN, 1), RangeError);
 * ```
 */
export const strictHasNumber: typeof hasNumber = /* @__PURE__ */ strict(
  "strictHasNumber",
  hasNumberRule,
);

function liesBetween(value: number, start: number, end: number, inclusive = true): boolean {
  return inclusive ? value >= start && value <= end : value > start && value < end;
}

function unsignedText(value: number): string {
  const magnitude = Math.abs(value);
  const text = String(magnitude);
  return text.includes("e") ? fixedText(magnitude, placesOf(magnitude)) : text;
}
