import { asNumber } from "../../checks/_arguments.ts";
import type { Known } from "../brands/_facts.ts";
import type { Guard } from "../brands/_guard.ts";
import type { Float, Positive } from "../brands/brands.ts";

/** The ratio of a circle's circumference to its diameter. */
export const PI = 3.141592653589793 as Positive & Float;

/** The base of the natural logarithm. */
export const E = 2.718281828459045 as Positive & Float;

/** One turn in radians: twice `PI`. */
export const TAU = 6.283185307179586 as Positive & Float;

/** The golden ratio. */
export const GOLDEN_RATIO = 1.618033988749895 as Positive & Float;

/**
 * Whether `value` is a number other than NaN.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([Infinity, NaN, "1"].map(Num.is), [true, false, false]);
 * ```
 */
export const is: Guard<Known<never>> = (value: unknown): value is Known<never> =>
  typeof value === "number" && !Number.isNaN(value);

/**
 * Whether `value` is NaN itself. Nothing is coerced.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([NaN, "abc"].map(Num.isNaN), [true, false]);
 * ```
 */
export function isNaN(value: unknown): boolean {
  return Number.isNaN(value);
}

/** The `number` type itself, NaN included. */
export const Type: {
  /**
   * Whether `value` is a number, even NaN, which `Num.is` refuses.
   *
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.Type.is(NaN), true);
   * ```
   */
  readonly is: (value: unknown) => value is number;
} = {
  is: (value) => typeof value === "number",
};

/** Equality, as `===`. */
export const Eq: {
  /**
   * Whether `a === b`, so 0 equals -0, and NaN equals nothing.
   *
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Num.Eq.is(0, -0), true);
   * ```
   */
  readonly is: (a: number, b: number) => boolean;
} = { is: (a, b) => a === b };

/** A total order, with NaN last. */
export const Ord: {
  /**
   * -1, 0 or 1 as `a` sorts before, with or after `b`.
   *
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([2, NaN, -1].sort(Num.Ord.compare), [-1, 2, NaN]);
   * ```
   */
  readonly compare: (a: number, b: number) => -1 | 0 | 1;
} = {
  compare(a, b) {
    if (asNumber(a) < asNumber(b)) return -1;
    if (a > b) return 1;
    if (isNaN(a)) return isNaN(b) ? 0 : 1;
    return isNaN(b) ? -1 : 0;
  },
};
