/**
 * Text and unknown values to numbers, bigints, booleans, durations and sizes; durations and sizes
 * back to text; and exact decimal rounding.
 *
 * @example
 * ```ts
 * import { toNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber("12.5"), 12.5);
 * assertEquals(toNumber("hello123"), null);
 * ```
 * @module
 */
export { isInteger, isNumber, isPositiveInteger } from "../numeric/number/classes.ts";
export { toFixed } from "../numeric/number/formatting.ts";
export * from "./format_bytes.ts";
export * from "./format_duration.ts";
export * from "./parse_column.ts";
export * from "./parse_number.ts";
export * from "./rounding.ts";
export * from "./to_big_int.ts";
export * from "./to_boolean.ts";
export * from "./to_bytes.ts";
export * from "./to_milliseconds.ts";
export * from "./to_number.ts";

/** Strict parsers that do not trim, and give the caller's own value for bad text. */
export * as strto from "./strto.ts";
