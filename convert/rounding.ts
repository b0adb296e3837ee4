import { asNumber } from "../numeric/_check.ts";
import { checkMode, type Mode } from "../numeric/decimal/_mode.ts";
import { checkDigits, roundToDigits, roundToStep } from "../numeric/decimal/_round.ts";
import { refuse, refuseKind } from "../internal/_message.ts";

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
 * What to round to: decimal places (negative too), or a multiple of a step. By default 0 places.
 * @internal
 */
type Precision =
  | { readonly digits?: number; readonly step?: never }
  | { readonly step: number; readonly digits?: never };

/**
 * Rounds exactly in decimal. By default ties go up, as in `Math.round`.
 *
 * @example
 * ```ts
 * import { round } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(15.65, { digits: 1 }), 15.7);
 * assertEquals(round(-6.125, { digits: 2, roundingMode: "halfExpand" }), -6.13);
 * ```
 */
export function round(
  value: number,
  options?: Precision & { readonly roundingMode?: RoundingMode },
): number {
  return roundWith(value, options?.roundingMode ?? "halfCeil", options);
}

/**
 * Rounds down, exactly in decimal.
 *
 * @example
 * ```ts
 * import { floor } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(floor(4.35, { digits: 2 }), 4.35);
 * ```
 */
export function floor(value: number, options?: Precision): number {
  return roundWith(value, "floor", options);
}

/**
 * Rounds up, exactly in decimal.
 *
 * @example
 * ```ts
 * import { ceil } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ceil(1.11, { step: 0.05 }), 1.15);
 * ```
 */
export function ceil(value: number, options?: Precision): number {
  return roundWith(value, "ceil", options);
}

function roundWith(value: number, mode: Mode | "none", options: Precision = {}): number {
  asNumber(value);
  if (Object(options) !== options) {
    const example = typeof options === "number" ? options : 2;
    refuseKind("round to", options, `{ digits: ${example} } or { step: ${example} }`);
  }
  const { digits = 0, step } = options;
  if (step === undefined) checkDigits(digits);
  else if (options.digits !== undefined) {
    refuseKind("round to digits and step", step, "one of them");
  } else if (!(Number.isFinite(step) && step > 0)) {
    refuse("round to step", step, "a finite number above 0");
  }

  if (mode === "none") return value;
  checkMode(mode);
  return step ? roundToStep(value, step, mode) : roundToDigits(value, digits, mode);
}
