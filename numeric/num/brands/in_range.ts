import { refuse } from "../../../internal/_message.ts";
import { asNumber } from "../../_check.ts";
import type { IsLiteral } from "../../_literal.ts";
import type { Known, LowerFacts, UpperFacts, ZeroFacts } from "./_facts.ts";

/** A number from `Min` to `Max`, both included. */
export type InRange<Min extends number, Max extends number> = Known<
  | LowerFacts<Min>
  | UpperFacts<Max>
  | ([IsLiteral<Min>, IsLiteral<Max>] extends [true, true] ? "finite" : "in a range")
  | ([Min, Max] extends [0, 0] ? ZeroFacts : never)
>;

/** Checks for a number between two bounds. Each function throws if `min` is above `max`. */
export interface RangeBrand {
  /** Whether `value` is in the range. */
  is<Min extends number, Max extends number>(
    value: unknown,
    min: Min,
    max: Max,
  ): value is InRange<Min, Max>;
  /** The value with the brand. Throws `RangeError` if it is outside the range. */
  from<Min extends number, Max extends number>(
    value: number,
    min: Min,
    max: Max,
  ): InRange<Min, Max>;
  /** The value with the brand, or `null`. */
  tryFrom<Min extends number, Max extends number>(
    value: unknown,
    min: Min,
    max: Max,
  ): InRange<Min, Max> | null;
  /** The nearest value in the range. Throws `RangeError` for NaN. */
  clamp<Min extends number, Max extends number>(
    value: number,
    min: Min,
    max: Max,
  ): InRange<Min, Max>;
}

/**
 * Checks for a number between two bounds.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.InRange.is(5, 1, 10), true);
 * assertEquals(Num.InRange.tryFrom(11, 1, 10), null);
 * ```
 */
export const InRange: RangeBrand = /* @__PURE__ */ Object.freeze(
  {
    is,
    from,
    tryFrom: (value, min, max) => is(value, min, max) ? value : null,
    clamp: (value, min, max) => from(clamp(value, min, max), min, max),
  } satisfies RangeBrand,
);

/**
 * The nearest number from `min` to `max`. NaN passes through.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.clamp(150, 0, 100), 100);
 * ```
 */
export function clamp(value: number, min: number, max: number): number {
  checkBounds(min, max);
  return Math.min(max, Math.max(min, asNumber(value)));
}

function is<Min extends number, Max extends number>(
  value: unknown,
  min: Min,
  max: Max,
): value is InRange<Min, Max> {
  checkBounds(min, max);
  return typeof value === "number" && value >= min && value <= max;
}

function from<Min extends number, Max extends number>(
  value: number,
  min: Min,
  max: Max,
): InRange<Min, Max> {
  return is(value, min, max) ? value : refuse("accept", value, `a number from ${min} to ${max}`);
}

function checkBounds(min: number, max: number): void {
  if (!(asNumber(min) <= asNumber(max))) refuse("end a range at", max, `a number from ${min} up`);
}
