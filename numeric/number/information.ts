import { placesOf } from "../decimal/_format.ts";
import { FINITE, NUMERIC } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";

const getTypeRule = /* @__PURE__ */ rule("nan", { value: NUMERIC }, (value: number | bigint) => {
  if (typeof value === "bigint") return "bigint";
  if (Number.isFinite(value)) return Number.isInteger(value) ? "integer" : "float";
  return Number.isNaN(value) ? "nan" : "infinite";
});
/**
 * What sort of number `value` is. Anything that is not a number or a bigint gives `"nan"`.
 *
 * @example
 * ```ts
 * import { getType } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getType(1.5), "float");
 * ```
 */
export const getType: (value: unknown) => "integer" | "float" | "bigint" | "infinite" | "nan" =
  /* @__PURE__ */ lenient(getTypeRule);
/**
 * {@linkcode getType}, but it throws for bad arguments.
 *
 * @throws {TypeError} when `value` is neither a number nor a bigint.
 * @example
 * ```ts
 * import { strictGetType } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictGetType("5"), TypeError);
 * ```
 */
export const strictGetType: typeof getType = /* @__PURE__ */ strict("strictGetType", getTypeRule);

const precisionRule = /* @__PURE__ */ rule(NaN, { value: FINITE }, placesOf);
/**
 * The number of decimal places.
 *
 * @example
 * ```ts
 * import { precision } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(precision(1e-7), 7);
 * ```
 */
export const precision: (value: number) => number = /* @__PURE__ */ lenient(precisionRule);
/**
 * {@linkcode precision}, but it throws for bad arguments.
 *
 * @throws {RangeError} when `value` is NaN or infinite.
 * @throws {TypeError} when `value` is not a number.
 * @example
 * ```ts
 * import { strictPrecision } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictPrecision(NaN), RangeError);
 * ```
 */
export const strictPrecision: typeof precision = /* @__PURE__ */ strict(
  "strictPrecision",
  precisionRule,
);
