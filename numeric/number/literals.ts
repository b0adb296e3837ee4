import { scanDecimal } from "../decimal/_scan.ts";
import { TEXT } from "./_domains.ts";
import { lenient, rule, strict } from "./_rule.ts";

const isBinaryRule = /* @__PURE__ */ rule(
  false,
  { value: TEXT },
  (value: string) => /^[+-]?0b[01]+$/i.test(value),
);
/**
 * Whether `value` is the text of a binary literal, with an optional sign.
 *
 * @example
 * ```ts
 * import { isBinary } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBinary("0b101"), true);
 * ```
 */
export const isBinary: (value: unknown) => boolean = /* @__PURE__ */ lenient(isBinaryRule);
/**
 * {@linkcode isBinary}, but it throws for bad arguments.
 *
 * @throws {TypeError} when `value` is not a string.
 * @example
 * ```ts
 * import { strictIsBinary } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsBinary(5), TypeError);
 * ```
 */
export const strictIsBinary: typeof isBinary = /* @__PURE__ */ strict(
  "strictIsBinary",
  isBinaryRule,
);

const isOctalRule = /* @__PURE__ */ rule(
  false,
  { value: TEXT },
  (value: string) => /^[+-]?0o[0-7]+$/i.test(value),
);
/**
 * Whether `value` is the text of an octal literal, with an optional sign.
 *
 * @example
 * ```ts
 * import { isOctal } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isOctal("0o17"), true);
 * ```
 */
export const isOctal: (value: unknown) => boolean = /* @__PURE__ */ lenient(isOctalRule);
/**
 * {@linkcode isOctal}, but it throws for bad arguments.
 *
 * @throws {TypeError} when `value` is not a string.
 * @example
 * ```ts
 * import { strictIsOctal } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsOctal(5), TypeError);
 * ```
 */
export const strictIsOctal: typeof isOctal = /* @__PURE__ */ strict("strictIsOctal", isOctalRule);

const isHexadecimalRule = /* @__PURE__ */ rule(
  false,
  { value: TEXT },
  (value: string) => /^[+-]?0x[\da-f]+$/i.test(value),
);
/**
 * Whether `value` is the text of a hexadecimal literal, with an optional sign.
 *
 * @example
 * ```ts
 * import { isHexadecimal } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isHexadecimal("-0x1F"), true);
 * ```
 */
export const isHexadecimal: (value: unknown) => boolean = /* @__PURE__ */ lenient(
  isHexadecimalRule,
);
/**
 * {@linkcode isHexadecimal}, but it throws for bad arguments.
 *
 * @throws {TypeError} when `value` is not a string.
 * @example
 * ```ts
 * import { strictIsHexadecimal } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsHexadecimal(5), TypeError);
 * ```
 */
export const strictIsHexadecimal: typeof isHexadecimal = /* @__PURE__ */ strict(
  "strictIsHexadecimal",
  isHexadecimalRule,
);

const isDecimalRule = /* @__PURE__ */ rule(
  false,
  { value: TEXT },
  (value: string) => !Number.isNaN(scanDecimal(value)),
);
/**
 * Whether `value` is the text of a decimal literal, with an optional sign.
 *
 * @example
 * ```ts
 * import { isDecimal } from "@plumbline/std/number";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isDecimal("12.5"), true);
 * ```
 */
export const isDecimal: (value: unknown) => boolean = /* @__PURE__ */ lenient(isDecimalRule);
/**
 * {@linkcode isDecimal}, but it throws for bad arguments.
 *
 * @throws {TypeError} when `value` is not a string.
 * @example
 * ```ts
 * import { strictIsDecimal } from "@plumbline/std/number";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => strictIsDecimal(5), TypeError);
 * ```
 */
export const strictIsDecimal: typeof isDecimal = /* @__PURE__ */ strict(
  "strictIsDecimal",
  isDecimalRule,
);
