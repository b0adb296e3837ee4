import { refuse } from "../../../internal/_message.ts";
import { asNumber } from "../../checks/_arguments.ts";
import type { IsLiteral } from "./_literal.ts";
import type { Known, SureLowerFacts, SureUpperFacts, ZeroFacts } from "./_facts.ts";
import type { Narrowed } from "./_guard.ts";

/**
 * A number from `Min` to `Max`, both included. A union as a bound gives the widest range.
 * The compiler does not compare ranges: to pass an `InRange<2, 5>` as an `InRange<1, 10>`, check it again.
 */
export type InRange<Min extends number, Max extends number> = Known<RangeFacts<Min, Max>>;

/** What is known of every number from `Min` to `Max`. */
export type RangeFacts<Min extends number, Max extends number> =
  | SureLowerFacts<Min>
  | SureUpperFacts<Max>
  | (false extends IsFiniteLiteral<Min | Max> ? "in a range" : "finite")
  | ([Min, Max] extends [0, 0] ? ZeroFacts : never);

/** Whether the compiler knows both bounds, and so that every `InRange<Min, Max>` lies between them. */
export type AreFixed<Min extends number, Max extends number> = false extends
  IsOneLiteral<Min> | IsOneLiteral<Max> ? false : true;

/** @internal */
type IsFiniteLiteral<N extends number> = N extends unknown
  ? `${N}` extends "Infinity" | "-Infinity" ? false : IsLiteral<N>
  : never;

/** @internal */
type IsOneLiteral<N extends number, All = N> = N extends unknown
  ? [All] extends [N] ? IsLiteral<N> : false
  : never;

/** Checks for a number between two bounds. */
export interface RangeBrand {
  /**
   * Whether `value` is in the range, bounds included.
   *
   * @throws {RangeError} when a bound is NaN, or `min` is above `max`.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.InRange.is(10, 1, 10), true);
   * ```
   */
  is<Min extends number, Max extends number, Value = unknown>(
    value: Value | NoInfer<Narrowed<Value, InRange<Min, Max>, AreFixed<Min, Max>>>,
    min: Min,
    max: Max,
  ): value is Narrowed<Value, InRange<Min, Max>, AreFixed<Min, Max>>;
  /**
   * The value with the brand.
   *
   * @throws {RangeError} when `value` is outside the range, a bound is NaN, or `min` is above
   * `max`.
   * @throws {TypeError} when `value` is not a number.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertThrows } from "@std/assert";
   *
   * assertThrows(() => Num.InRange.from(70_000, 1, 65_535), RangeError);
   * ```
   */
  from<Min extends number, Max extends number>(
    value: number,
    min: Min,
    max: Max,
  ): InRange<Min, Max>;
  /**
   * The value with the brand, or `null`.
   *
   * @throws {RangeError} when a bound is NaN, or `min` is above `max`.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.InRange.tryFrom(11, 1, 10), null);
   * ```
   */
  tryFrom<Min extends number, Max extends number>(
    value: unknown,
    min: Min,
    max: Max,
  ): InRange<Min, Max> | null;
  /**
   * The nearest value in the range, with the brand and so never NaN, unlike `Num.clamp`.
   *
   * @throws {RangeError} when an argument is NaN, or `min` is above `max`.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.InRange.clamp(11, 1, 10), 10);
   * ```
   */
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
export const InRange: RangeBrand = /* @__PURE__ */ Object.freeze({
  is,
  from,
  tryFrom,
  clamp: clampInto,
}) as RangeBrand;

/**
 * The nearest number from `min` to `max`, which may be infinite here but not in `/number`'s
 * `clamp`. NaN passes through, where `Num.InRange.clamp` throws and `F64.clamp` counts it as 0.
 *
 * @throws {RangeError} when a bound is NaN, or `min` is above `max`.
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

function is(value: unknown, min: number, max: number): value is number {
  checkBounds(min, max);
  return typeof value === "number" && value >= min && value <= max;
}

function from(value: number, min: number, max: number): number {
  if (!is(value, min, max)) throw refuseValue(value, min, max);
  return value;
}

function tryFrom(value: unknown, min: number, max: number): number | null {
  return is(value, min, max) ? value : null;
}

function clampInto(value: number, min: number, max: number): number {
  const clamped = clamp(value, min, max);
  if (Number.isNaN(clamped)) throw refuseValue(value, min, max);
  return clamped;
}

function checkBounds(min: number, max: number): void {
  if (typeof min !== "number" || typeof max !== "number" || !(min <= max)) {
    throw refuseBounds(min, max);
  }
}

function refuseValue(value: unknown, min: number, max: number): never {
  refuse("accept", value, `a number from ${min} to ${max}`);
}

function refuseBounds(min: number, max: number): never {
  const [start, end] = [asNumber(min), asNumber(max)];
  if (Number.isNaN(start)) refuse("start a range at", start, "a number other than NaN");
  refuse("end a range at", end, `a number from ${start} up`);
}
