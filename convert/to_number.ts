import { decimalOfText, numberOf } from "../numeric/decimal/_digits.ts";
import { checkMode, type Mode } from "../numeric/decimal/_mode.ts";
import { checkModeKey, DIGITS_SYNONYMS } from "../numeric/decimal/_precision.ts";
import { checkDigits, roundToDigits } from "../numeric/decimal/_round.ts";
import { roundDecimal } from "../numeric/decimal/_round_decimal.ts";
import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { excerpt, show } from "../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../internal/_options.ts";
import { isShortText, textOf } from "./_text.ts";
import type { RoundingMode } from "./rounding.ts";

/** How {@linkcode toNumber} rounds. Without a mode it does not. */
export interface ToNumberOptions {
  /** By default `RoundingMode.NONE`. */
  readonly roundingMode?: RoundingMode;
  /** The decimal places to keep, negative too. By default 0. */
  readonly digits?: number;
}

const DIGITS_KEY: OptionKeys = { digits: DIGITS_SYNONYMS };

/**
 * The finite number that `input` is or spells in plain decimal notation, else `null`. Booleans are
 * 1 and 0. Rounding acts on the digits as written, and needs a `roundingMode`: `digits` alone does
 * nothing. Like `Number`, it gives the nearest double, so read a long id with {@linkcode toInteger}
 * or `toBigInt`.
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
  if (typeof input === "string" && !options) {
    // Most text needs no trimming, which takes as long as reading it.
    const value = scanDecimal(input);
    if (Number.isFinite(value)) return value;
  }
  const source = sourceOf(input);
  const value = options ? rounded(source, options) : valueOf(source);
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
  const source = sourceOf(input);
  const value = valueOf(source);
  if (!Number.isFinite(value)) return null;
  const floor = typeof source === "number" || isShortText(source, value)
    ? Math.floor(value)
    : roundAsWritten(source, 0, "floor");
  if (typeof source === "string" && !Number.isSafeInteger(floor)) return null;
  return floor === 0 ? 0 : floor;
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
 * @throws {TypeError} when the input is not a number.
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
 * @throws {TypeError} when the input is not a number, or is text outside the safe range.
 */
export function toIntegerOrThrow(input: unknown): number {
  return toInteger(input) ??
    cannotConvert(input, toNumber(input) === null ? "" : " Expected an integer in the safe range.");
}

/** A number, or the text that is to be read as one. */
function sourceOf(input: unknown): number | string {
  return typeof input === "number" || typeof input === "boolean" ? Number(input) : textOf(input);
}

function valueOf(source: number | string): number {
  return typeof source === "number" ? source : scanDecimal(source);
}

function rounded(source: number | string, options: ToNumberOptions): number {
  checkKeys(options);
  const { roundingMode = "none", digits = 0 } = options;
  checkDigits(digits);
  const value = valueOf(source);
  if (roundingMode === "none") return value;
  checkMode(roundingMode);
  if (!Number.isFinite(value)) return value;
  return typeof source === "number" || isShortText(source, value)
    ? roundToDigits(value, digits, roundingMode)
    : roundAsWritten(source, digits, roundingMode);
}

function checkKeys(options: ToNumberOptions): void {
  if (options.roundingMode === undefined) checkModeKey(options);
  if (options.digits === undefined) checkOptionKeys(options, DIGITS_KEY);
}

function roundAsWritten(text: string, digits: number, mode: Mode): number {
  return numberOf(roundDecimal(decimalOfText(text), digits, mode));
}

// Callers match on this message, so it keeps its own form.
function cannotConvert(input: unknown, reason = ""): never {
  const shown = typeof input === "string" && input.trim() ? excerpt(input) : show(input);
  throw new TypeError(`Cannot convert ${shown} to number.${reason}`);
}
