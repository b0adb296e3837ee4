import { isEvenInteger, isOddInteger } from "../checks/_predicates.ts";
import { isPrimeInteger } from "../integer/_primality.ts";
import { isMultiple } from "../decimal/_remainder.ts";
import type { Even, Guard, Odd, Prime } from "../num/mod.ts";
import { isExactPower } from "./_powers.ts";
import { FINITE, NON_ZERO } from "./_domains.ts";
import { lenient, rule, strict, testRule } from "./_rule.ts";
import type { Relation } from "./_signatures.ts";

const isEvenRule = /* @__PURE__ */ testRule(isEvenInteger);
/**
 * Whether `value` is an even integer.
 *
 * @example
 * ```ts
 * import { isEven, strictIsEven } from "@plumbline/std/number";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(isEven("4"), false);
 * assertThrows(() => strictIsEven("4"), TypeError);
 * ```
 */
export const isEven: Guard<Even> = /* @__PURE__ */ lenient(isEvenRule);
/**
 * {@linkcode isEven}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsEven } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsEven("5"), TypeError);
 * ```
 */
export const strictIsEven: typeof isEven = /* @__PURE__ */ strict("strictIsEven", isEvenRule);

const isOddRule = /* @__PURE__ */ testRule(isOddInteger);
/**
 * Whether `value` is an odd integer.
 *
 * @example
 * ```ts
 * import { isOdd } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isOdd(-7), true);
 * ```
 */
export const isOdd: Guard<Odd> = /* @__PURE__ */ lenient(isOddRule);
/**
 * {@linkcode isOdd}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsOdd } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsOdd("5"), TypeError);
 * ```
 */
export const strictIsOdd: typeof isOdd = /* @__PURE__ */ strict("strictIsOdd", isOddRule);

const isPrimeRule = /* @__PURE__ */ testRule(isPrimeInteger);
/**
 * Whether `value` is a prime number, where `Num.Prime.is` takes bigints too.
 *
 * @example
 * ```ts
 * import { isPrime } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPrime(97), true);
 * ```
 */
export const isPrime: Guard<Prime> = /* @__PURE__ */ lenient(isPrimeRule);
/**
 * {@linkcode isPrime}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictIsPrime } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsPrime("5"), TypeError);
 * ```
 */
export const strictIsPrime: typeof isPrime = /* @__PURE__ */ strict("strictIsPrime", isPrimeRule);

const isMultipleOfRule = /* @__PURE__ */ rule(
  false,
  { value: FINITE, base: NON_ZERO },
  isMultiple,
);
/**
 * Whether `value` is a whole multiple of `base`, in decimal. A base such as `1 / 60` stands for that
 * fraction.
 *
 * @example
 * ```ts
 * import { isMultipleOf } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMultipleOf(0.3, 0.1), true);
 * ```
 */
export const isMultipleOf: Relation<[base: number]> = /* @__PURE__ */ lenient(isMultipleOfRule);
/**
 * {@linkcode isMultipleOf}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `base` is 0.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsMultipleOf } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsMultipleOf(6, 0), RangeError);
 * ```
 */
export const strictIsMultipleOf: typeof isMultipleOf = /* @__PURE__ */ strict(
  "strictIsMultipleOf",
  isMultipleOfRule,
);

const isPowerOfRule = /* @__PURE__ */ rule(false, { value: FINITE, base: FINITE }, isExactPower);
/**
 * Whether `value` is exactly `base` to a whole power from 0 up.
 *
 * @example
 * ```ts
 * import { isPowerOf } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPowerOf(243, 3), true);
 * ```
 */
export const isPowerOf: Relation<[base: number]> = /* @__PURE__ */ lenient(isPowerOfRule);
/**
 * {@linkcode isPowerOf}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictIsPowerOf } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsPowerOf(Infinity, 2), RangeError);
 * ```
 */
export const strictIsPowerOf: typeof isPowerOf = /* @__PURE__ */ strict(
  "strictIsPowerOf",
  isPowerOfRule,
);
