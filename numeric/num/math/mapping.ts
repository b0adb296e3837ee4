import { refuse } from "../../../internal/_message.ts";
import { asFinite, asNumber } from "../../checks/_arguments.ts";
import { interpolate } from "../../float/_lerp.ts";
import { wrapInto } from "../../decimal/_remainder.ts";

/**
 * The point at `t` on the line from `start` (at 0) to `end` (at 1), which may be infinite here but
 * not in `/number`'s `lerp`. It is exact at both ends, monotonic, and not clamped.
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
  return interpolate(asNumber(start), asNumber(end), asNumber(t));
}

/**
 * Carries `value` from one range to another, in proportion and not clamped.
 *
 * @throws {RangeError} when `fromMin` equals `fromMax`.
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
    throw refuse("map from a range that starts and ends at", fromMin, "two different ends");
  }
  const offset = asNumber(value) - fromMin;
  const width = fromMax - fromMin;
  // Where a difference overflows, that of the halves does not.
  const t = Number.isFinite(offset) && Number.isFinite(width)
    ? offset / width
    : (value / 2 - fromMin / 2) / (fromMax / 2 - fromMin / 2);
  return lerp(toMin, toMax, t);
}

/**
 * Brings `value` into `[min, max)` by whole widths, and throws for bad bounds, where `/number`'s
 * `wrap` gives NaN. It is exact in decimal for operands of up to 15 significant digits.
 *
 * @throws {RangeError} when a bound is not finite, or `max` is not above `min`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.wrap(370, 0, 360), 10);
 * ```
 */
export function wrap(value: number, min: number, max: number): number {
  asFinite("wrap from", min);
  if (!Number.isFinite(max) || max <= min) {
    throw refuse("wrap at", max, `a finite number above ${min}`);
  }
  return wrapInto(asNumber(value), min, max);
}
