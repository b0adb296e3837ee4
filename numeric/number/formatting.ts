import { exponentialText, fixedText, precisionText } from "../decimal/_format.ts";
import { FINITE, PLACES, SIGNIFICANT_DIGITS } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";

const toFixedRule = /* @__PURE__ */ rule("NaN", { value: FINITE, digits: PLACES }, fixedText);
/**
 * Text with a count of decimal places and no exponent, where the root's `toFixed` takes options.
 * Ties go away from zero. Bad arguments give `"NaN"`.
 *
 * @example
 * ```ts
 * import { toFixed } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toFixed(1.005, 2), "1.01");
 * ```
 */
export const toFixed: (value: number, digits: number) => string = /* @__PURE__ */ lenient(
  toFixedRule,
);
/**
 * {@linkcode toFixed}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `digits` is not an integer from 0 to
 * 100.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictToFixed } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictToFixed(1.5, -1), RangeError);
 * ```
 */
export const strictToFixed: typeof toFixed = /* @__PURE__ */ strict("strictToFixed", toFixedRule);

const toFinancialRule = /* @__PURE__ */ rule(
  "NaN",
  { value: FINITE },
  (value: number) => fixedText(value, 2),
);
/**
 * Text with two decimal places.
 *
 * @example
 * ```ts
 * import { toFinancial } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toFinancial(19.9945), "19.99");
 * ```
 */
export const toFinancial: (value: number) => string = /* @__PURE__ */ lenient(toFinancialRule);
/**
 * {@linkcode toFinancial}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictToFinancial } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictToFinancial(NaN), RangeError);
 * ```
 */
export const strictToFinancial: typeof toFinancial = /* @__PURE__ */ strict(
  "strictToFinancial",
  toFinancialRule,
);

const toExponentialRule = /* @__PURE__ */ rule(
  "NaN",
  { value: FINITE, fraction: PLACES },
  exponentialText,
);
/**
 * Text with an exponent and `fraction` decimal places.
 *
 * @example
 * ```ts
 * import { toExponential } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toExponential(1005, 2), "1.01e+3");
 * ```
 */
export const toExponential: (value: number, fraction: number) => string = /* @__PURE__ */ lenient(
  toExponentialRule,
);
/**
 * {@linkcode toExponential}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `fraction` is not an integer from 0 to
 * 100.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictToExponential } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictToExponential(1005, -1), RangeError);
 * ```
 */
export const strictToExponential: typeof toExponential = /* @__PURE__ */ strict(
  "strictToExponential",
  toExponentialRule,
);

const toPrecisionRule = /* @__PURE__ */ rule("NaN", {
  value: FINITE,
  precision: SIGNIFICANT_DIGITS,
}, precisionText);
/**
 * Text with `precision` significant digits.
 *
 * @example
 * ```ts
 * import { toPrecision } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPrecision(1.005, 3), "1.01");
 * ```
 */
export const toPrecision: (value: number, precision: number) => string = /* @__PURE__ */ lenient(
  toPrecisionRule,
);
/**
 * {@linkcode toPrecision}, but it throws for bad arguments.
 *
 * @throws {RangeError} when a number is NaN or infinite, or `precision` is not an integer from 1 to
 * 100.
 * @throws {TypeError} when an argument is not a number.
 * @example
 * ```ts
 * import { strictToPrecision } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictToPrecision(1.5, 0), RangeError);
 * ```
 */
export const strictToPrecision: typeof toPrecision = /* @__PURE__ */ strict(
  "strictToPrecision",
  toPrecisionRule,
);
