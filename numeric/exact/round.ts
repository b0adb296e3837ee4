import { refuseKind } from "../../internal/_message.ts";
import { hasRatioTerms } from "../checks/_predicates.ts";
import { bigDecimalOf, bigInteger } from "../decimal/_big_decimal.ts";
import { longResult } from "./_long.ts";
import { checkOperand } from "./_operands.ts";
import { type Rational, rationalOf } from "./_printing.ts";
import { checkHasUnit, roundingOf } from "./_rounding.ts";
import { shortResult } from "./_short.ts";
import type { Options } from "./options.ts";

/**
 * Rounds a number or a `Num.Ratio` as money is rounded, with ties away from zero and never to -0,
 * where the root's `round` and `Num.round` send ties up. The options need `digits` or a `step`.
 *
 * @throws {RangeError} for NaN or an infinity, and if no number prints as the result.
 * @throws {TypeError} for options without `digits` or a `step`, or with a misspelt key.
 * @example
 * ```ts
 * import { Exact, Num } from "@plumbline/std";
 * import { assertEquals, assertStrictEquals } from "@std/assert";
 *
 * assertEquals(Exact.round(-6.125, { digits: 2 }), -6.13);
 * assertEquals(Exact.round(Num.Ratio.from(2, 3), { digits: 2 }), 0.67);
 * assertStrictEquals(Exact.round(-0.001, { digits: 2 }), 0);
 * ```
 */
export function round(
  value: number | { readonly numerator: bigint; readonly denominator: bigint },
  options: Options,
): number {
  checkHasUnit("round to", options);
  const rounding = roundingOf(options);
  const result = typeof value === "number" && Number.isFinite(value)
    ? shortResult(value, rounding)
    : NaN;
  return Number.isNaN(result) ? +longResult(exactValueOf(value), rounding) : result;
}

function exactValueOf(value: unknown): Rational {
  if (hasRatioTerms(value)) {
    return { dividend: bigInteger(value.numerator), divisor: value.denominator };
  }
  if (typeof value !== "number") refuseKind("round", value, "a number or a Ratio");
  checkOperand(value);
  return rationalOf(bigDecimalOf(value));
}
