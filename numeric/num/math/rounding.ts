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
 * Rounds to `precision` decimal places, exactly. Ties go up, as in `Math.round`, and so do negative
 * ones: -2.5 gives -2. For money, use `Exact`, or the root's `round` with
 * `roundingMode: "halfExpand"`.
 *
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
 * The nearest integer at or below a finite number.
 *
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
 * The nearest integer at or above a finite number.
 *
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
