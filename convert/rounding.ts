import { asNumber } from "../numeric/checks/_arguments.ts";
import { checkMode } from "../numeric/decimal/_mode.ts";
import {
  checkedStep,
  checkPrecisionKeys,
  checkRoundingKeys,
  type Precision,
} from "../numeric/decimal/_precision.ts";
import {
  roundLongToDigits,
  roundLongToStep,
  roundShort,
  roundToNearest,
} from "../numeric/decimal/_round.ts";

export type { Precision };

/** The rounding modes of `Intl.NumberFormat`, and `NONE`. `ROUND` is `Math.round`'s. */
export const RoundingMode = {
  NONE: "none",
  FLOOR: "floor",
  CEIL: "ceil",
  ROUND: "halfCeil",
  TRUNC: "trunc",
  EXPAND: "expand",
  HALF_FLOOR: "halfFloor",
  HALF_EXPAND: "halfExpand",
  HALF_TRUNC: "halfTrunc",
  HALF_EVEN: "halfEven",
} as const;

/** One of the values of {@linkcode RoundingMode}. */
export type RoundingMode = (typeof RoundingMode)[keyof typeof RoundingMode];

/**
 * Rounds with ties up, as `Math.round` does, so -2.5 gives -2, where `Exact.round` for money gives
 * -3. It rounds exactly in decimal, in any `roundingMode`, to `digits` places (by default 0) or to a
 * multiple of `step`. A step such as `1 / 60` stands for that fraction.
 *
 * @example
 * ```ts
 * import { round } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(15.65, { digits: 1 }), 15.7);
 * assertEquals(round(-6.125, { digits: 2, roundingMode: "halfExpand" }), -6.13);
 * ```
 * @throws {RangeError} when `digits` is not whole, `step` is not above 0, or the mode is unknown.
 * @throws {TypeError} when an option is misspelt, or the options are a bare number.
 */
export function round(
  value: number,
  options: Precision & { readonly roundingMode?: RoundingMode } = {},
): number {
  checkRoundingKeys(options);
  const { digits, step, roundingMode } = options;
  return step === undefined && roundingMode === undefined
    ? roundToNearest(asNumber(value), digits)
    : +roundInMode(value, roundingMode ?? "halfCeil", digits, step);
}

/**
 * Rounds down to `digits` decimal places, by default 0, or to a multiple of `step`, exactly in decimal.
 *
 * @example
 * ```ts
 * import { floor } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(floor(4.35, { digits: 2 }), 4.35);
 * ```
 * @throws {RangeError | TypeError} for faulty options, as `round` does.
 */
export function floor(value: number, options: Precision = {}): number {
  checkPrecisionKeys(options);
  const { digits, step } = options;
  return roundInMode(value, "floor", digits, step);
}

/**
 * Rounds up to `digits` decimal places, by default 0, or to a multiple of `step`, exactly in decimal.
 *
 * @example
 * ```ts
 * import { ceil } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ceil(1.11, { step: 0.05 }), 1.15);
 * assertEquals(ceil(8, { step: 1 / 60 }), 8);
 * ```
 * @throws {RangeError | TypeError} for faulty options, as `round` does.
 */
export function ceil(value: number, options: Precision = {}): number {
  checkPrecisionKeys(options);
  const { digits, step } = options;
  return roundInMode(value, "ceil", digits, step);
}

// This takes the options' fields, so that a caller's loop need not build the object.
function roundInMode(value: number, mode: RoundingMode, digits?: number, step?: number): number {
  const rounded = roundShort(asNumber(value), checkedStep(digits, step), mode);
  return Number.isNaN(rounded) ? +roundUnusual(value, mode, digits, step) : rounded;
}

function roundUnusual(value: number, mode: RoundingMode, digits = 0, step?: number): number {
  if (mode === "none") return value;
  checkMode(mode);
  return step === undefined
    ? roundLongToDigits(value, digits, mode)
    : roundLongToStep(value, step, mode);
}
