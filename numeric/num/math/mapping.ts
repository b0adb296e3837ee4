import { refuse } from "../../../internal/_message.ts";
import { asNumber } from "../../_check.ts";
import { interpolate } from "../../_lerp.ts";
import { wrapInto } from "../../decimal/_remainder.ts";

/**
 * The point at `t` on the line from `start` (at 0) to `end` (at 1). Exact at both ends, monotonic,
 * and not clamped.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.lerp(10, 20, 0.25), 12.5);
 * ```
 */
export function lerp(start: number, end: number, t: number): number {
  // The shared check shows the value, which alone would double what importing `lerp` costs.
  if (typeof start !== "number" || typeof end !== "number" || typeof t !== "number") {
    throw new TypeError("Cannot interpolate: expected three numbers");
  }
  return interpolate(start, end, t);
}

/**
 * Carries `value` from one range to another, in proportion and not clamped.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.mapRange(100, 0, 100, 32, 212), 212);
 * ```
 */
export function mapRange(
  value: number,
  fromMin: number,
  fromMax: number,
  toMin: number,
  toMax: number,
): number {
  if (asNumber(fromMin) === asNumber(fromMax)) {
    refuse("map from a range that starts and ends at", fromMin, "two different ends");
  }
  const offset = asNumber(value) - fromMin;
  const width = fromMax - fromMin;
  const t = Number.isFinite(offset) && Number.isFinite(width)
    ? offset / width
    : (value / 2 - fromMin / 2) / (fromMax / 2 - fromMin / 2);
  return lerp(toMin, toMax, t);
}

/**
 * Brings `value` into `[min, max)` by whole widths, exactly in decimal.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.wrap(370, 0, 360), 10);
 * ```
 */
export function wrap(value: number, min: number, max: number): number {
  if (!Number.isFinite(min)) refuse("wrap from", min, "a finite number");
  if (!(Number.isFinite(max) && max > min)) refuse("wrap at", max, `a finite number above ${min}`);
  return wrapInto(asNumber(value), min, max);
}
