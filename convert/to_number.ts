import { decimalOfText, numberOf } from "../numeric/decimal/_digits.ts";
import { checkMode } from "../numeric/decimal/_mode.ts";
import { checkDigits, roundDecimal } from "../numeric/decimal/_round.ts";
import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { excerpt, show } from "../internal/_message.ts";
import { textOf } from "./_text.ts";
import type { RoundingMode } from "./rounding.ts";

/** How {@linkcode toNumber} rounds. Without a mode it does not. */
export interface ToNumberOptions {
  /** By default `RoundingMode.NONE`. */
  readonly roundingMode?: RoundingMode;
  /** The decimal places to keep, negative too. By default 0. */
  readonly digits?: number;
}

/**
 * The finite number that `input` is or spells in plain decimal notation, else `null`. Booleans are
 * 1 and 0. Rounding acts on the digits as written.
 *
 * @example
 * ```ts
 * import { RoundingMode, toNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber(" 1.5e3 "), 1500);
 * assertEquals(toNumber("1,5"), null);
 * assertEquals(toNumber("123.99999", { roundingMode: RoundingMode.FLOOR, digits: 2 }), 123.99);
 * ```
 */
export function toNumber(input: unknown, options?: ToNumberOptions): number | null {
  let value = typeof input === "string" ? scanDecimal(input) : NaN;
  if (Number.isNaN(value)) {
    value = typeof input === "number" || typeof input === "boolean"
      ? +input
      : scanDecimal(input = textOf(input));
  }
  if (options) value = rounded(value, input, options);
  return Number.isFinite(value) ? value : null;
}

/**
 * {@linkcode toNumber}, rounded down. Text or a bigint outside the safe range gives `null`, so that
 * a long id is never changed silently.
 *
 * @example
 * ```ts
 * import { toInteger } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInteger("12.99"), 12);
 * assertEquals(toInteger("9007199254740993"), null);
 * ```
 */
export function toInteger(input: unknown): number | null {
  const value = toNumber(input, { roundingMode: "floor" });
  return value !== null && (typeof input === "number" || Number.isSafeInteger(value))
    ? value + 0
    : null;
}

/**
 * {@linkcode toNumber}, with a `TypeError` in place of `null`.
 *
 * @example
 * ```ts
 * import { toNumberOrThrow } from "@plumbline/std";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => toNumberOrThrow("abc"), TypeError, "Cannot convert abc to number.");
 * ```
 */
export function toNumberOrThrow(input: unknown, options?: ToNumberOptions): number {
  return toNumber(input, options) ?? cannotConvert(input);
}

/**
 * {@linkcode toInteger}, with a `TypeError` in place of `null`.
 *
 * @example
 * ```ts
 * import { toIntegerOrThrow } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toIntegerOrThrow("-1.5"), -2);
 * ```
 */
export function toIntegerOrThrow(input: unknown): number {
  return toInteger(input) ??
    cannotConvert(input, toNumber(input) === null ? "" : " Expected an integer in the safe range.");
}

function rounded(value: number, input: unknown, options: ToNumberOptions): number {
  const { roundingMode = "none", digits = 0 } = options;
  checkDigits(digits);
  if (roundingMode === "none") return value;
  checkMode(roundingMode);
  if (value === 0 && typeof input !== "string" || !Number.isFinite(value)) return value;
  const written = typeof input === "string" ? input : String(value);
  return numberOf(roundDecimal(decimalOfText(written), digits, roundingMode));
}

// Callers match on this message, so it keeps its own form.
function cannotConvert(input: unknown, reason = ""): never {
  const shown = typeof input === "string" && input.trim() ? excerpt(input) : show(input);
  throw new TypeError(`Cannot convert ${shown} to number.${reason}`);
}
