import { defineFloat, DOUBLE, SINGLE } from "./_float.ts";
import { defineInteger } from "./_integer.ts";
import { defineInteger64 } from "./_integer64.ts";
import type { Curves, FixedInteger, FixedWidth } from "./types.ts";

/** An unsigned 8-bit integer. */
export type U8 = number;
/**
 * Saturating arithmetic on an unsigned 8-bit integer.
 *
 * @example
 * ```ts
 * import { U8 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U8.add(250, 10), 255);
 * assertEquals(U8.checkedAdd(250, 10), null);
 * assertEquals(U8.wrappingAdd(250, 10), 4);
 * ```
 */
export const U8: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(8, false);

/** An unsigned 16-bit integer. */
export type U16 = number;
/**
 * Saturating arithmetic on an unsigned 16-bit integer.
 *
 * @example
 * ```ts
 * import { U16 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U16.mul(300, 300), 65535);
 * ```
 */
export const U16: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(16, false);

/** An unsigned 32-bit integer. */
export type U32 = number;
/**
 * Saturating arithmetic on an unsigned 32-bit integer. Results are truncated, so
 * `U32.mul(19.99, 100)` is 1998: for money, use `Exact`.
 *
 * @example
 * ```ts
 * import { U32 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U32.sub(5, 10), 0);
 * ```
 */
export const U32: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(32, false);

/** An unsigned 64-bit integer. */
export type U64 = bigint;
/**
 * Saturating arithmetic on an unsigned 64-bit integer.
 *
 * @example
 * ```ts
 * import { U64 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(U64.pow(3n, 10n ** 18n), U64.MAX);
 * ```
 */
export const U64: FixedInteger<bigint> = /* @__PURE__ */ defineInteger64(false);

/** A signed 8-bit integer. */
export type I8 = number;
/**
 * Saturating arithmetic on a signed 8-bit integer.
 *
 * @example
 * ```ts
 * import { I8 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(I8.abs(-128), 127);
 * ```
 */
export const I8: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(8, true);

/** A signed 16-bit integer. */
export type I16 = number;
/**
 * Saturating arithmetic on a signed 16-bit integer.
 *
 * @example
 * ```ts
 * import { I16 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(I16.sub(-32000, 1000), -32768);
 * ```
 */
export const I16: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(16, true);

/** A signed 32-bit integer. */
export type I32 = number;
/**
 * Saturating arithmetic on a signed 32-bit integer.
 *
 * @example
 * ```ts
 * import { I32 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(I32.div(-7, 2), -3);
 * ```
 */
export const I32: FixedInteger<number> & Curves = /* @__PURE__ */ defineInteger(32, true);

/** A signed 64-bit integer. */
export type I64 = bigint;
/**
 * Saturating arithmetic on a signed 64-bit integer.
 *
 * @example
 * ```ts
 * import { I64 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(I64.neg(I64.MIN), I64.MAX);
 * ```
 */
export const I64: FixedInteger<bigint> = /* @__PURE__ */ defineInteger64(true);

/** A finite 32-bit float. */
export type F32 = number;
/**
 * Saturating arithmetic on a finite 32-bit float. NaN becomes 0, which only the `checked` functions
 * report.
 *
 * @example
 * ```ts
 * import { F32 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(F32.add(2 ** 24, 1), 2 ** 24);
 * ```
 */
export const F32: FixedWidth<number> & Curves = /* @__PURE__ */ defineFloat(SINGLE);

/** A finite 64-bit float. */
export type F64 = number;
/**
 * Saturating arithmetic on a finite 64-bit float. NaN becomes 0, which only the `checked` functions
 * report.
 *
 * @example
 * ```ts
 * import { F64 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(F64.div(1, 0), F64.MAX);
 * ```
 */
export const F64: FixedWidth<number> & Curves = /* @__PURE__ */ defineFloat(DOUBLE);
