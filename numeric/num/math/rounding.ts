import { asFinite } from "../../checks/_arguments.ts";
import { roundToNearest } from "../../decimal/_round.ts";
import type { Checked } from "../brands/_facts.ts";
import type { Finite } from "../brands/brands.ts";
import type { Ceil, Floor, Trunc } from "../brands/results.ts";

/** @internal */
export type FiniteArgument<N extends number> = Checked<
  N,
  Finite,
  "a finite number: check it with Num.Finite"
>;

/**
 * Rounds to a count of decimal places with ties up, where `/number`'s `round` takes a step and
 * `Exact.round` takes ties away from zero, as money needs. It is exact in decimal. As in
 * `Math.round`, a negative tie goes up too, so -2.5 gives -2. With `map`, use `Num.roundWith`.
 *
 * @throws {RangeError} when `precision` is not an integer.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.round(1.005, 2), 1.01);
 * assertEquals(Num.round(1250, -2), 1300);
 * assertEquals(Num.round(-1.005, 2), -1);
 * ```
 */
export const round: (value: number, precision?: number) => number = roundToNearest;

/**
 * The nearest integer at or below a finite number, where the root's `floor` takes options and
 * `/number`'s takes a step.
 *
 * @throws {RangeError} when `value` is not finite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.floor(-1.5), -2);
 * ```
 */
export function floor<N extends number>(value: N & FiniteArgument<N>): Floor<N> {
  return Math.floor(asFinite("take the integer of", value)) as Floor<N>;
}

/**
 * The nearest integer at or above a finite number, where the root's `ceil` takes options and
 * `/number`'s takes a step.
 *
 * @throws {RangeError} when `value` is not finite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.ceil(1.2), 2);
 * ```
 */
export function ceil<N extends number>(value: N & FiniteArgument<N>): Ceil<N> {
  return Math.ceil(asFinite("take the integer of", value)) as Ceil<N>;
}

/**
 * The whole part of a finite number.
 *
 * @throws {RangeError} when `value` is not finite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.trunc(-1.5), -1);
 * ```
 */
export function trunc<N extends number>(value: N & FiniteArgument<N>): Trunc<N> {
  return Math.trunc(asFinite("take the integer of", value)) as Trunc<N>;
}
