import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { asText } from "../internal/_message.ts";
import { scanInteger } from "./_integer_text.ts";

const POINT_WITHOUT_DIGIT = /\.(?!\d)/;

/**
 * An optional `-`, then digits, within the safe range. Else `errval`.
 *
 * @example
 * ```ts
 * import { strto } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strto.safeint("-42", null), -42);
 * assertEquals(strto.safeint("9007199254740992", null), null);
 * ```
 */
export function safeint<const E>(text: string, errval: E): number | E {
  checkArguments(text, arguments.length);
  const value = readInteger(text);
  return Number.isSafeInteger(value) ? value : errval;
}

/**
 * An optional `-`, then digits. The result may be inexact or infinite. Else `errval`.
 *
 * @example
 * ```ts
 * import { strto } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strto.inexactint("9007199254740993", null), 2 ** 53);
 * ```
 */
export function inexactint<const E>(text: string, errval: E): number | E {
  checkArguments(text, arguments.length);
  const value = readInteger(text);
  return Number.isNaN(value) ? errval : value;
}

/**
 * A finite decimal, with a digit after any point. Else `errval`.
 *
 * @example
 * ```ts
 * import { strto } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strto.finitefloat(".3e-3", null), 0.0003);
 * assertEquals(strto.finitefloat("5.", null), null);
 * ```
 */
export function finitefloat<const E>(text: string, errval: E): number | E {
  checkArguments(text, arguments.length);
  const value = readFloat(text);
  return Number.isFinite(value) ? value : errval;
}

/**
 * The same decimals at any size, or exactly `Infinity`, `-Infinity` or `NaN`. Else `errval`.
 *
 * @example
 * ```ts
 * import { strto } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(strto.float("-Infinity", null), -Infinity);
 * ```
 */
export function float<const E>(text: string, errval: E): number | E {
  checkArguments(text, arguments.length);
  if (text === "NaN" || text === "Infinity" || text === "-Infinity") return Number(text);
  const value = readFloat(text);
  return Number.isNaN(value) ? errval : value;
}

function checkArguments(text: string, count: number): void {
  asText(text);
  if (count < 2) throw new TypeError("Cannot read without errval: expected a value for bad text");
}

function readInteger(text: string): number {
  return text[0] === "+" ? NaN : scanInteger(text);
}

function readFloat(text: string): number {
  return POINT_WITHOUT_DIGIT.test(text) ? NaN : scanDecimal(text);
}
