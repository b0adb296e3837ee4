import { refuse } from "../../../internal/_message.ts";
import type { Guard } from "./_guard.ts";

/** The functions that lead from a plain number to a brand. None accepts NaN. */
export interface Brand<T extends number> {
  /**
   * Whether `value` has the brand.
   *
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([1, 0, "1"].map(Num.Natural.is), [true, false, false]);
   * ```
   */
  is: Guard<T>;
  /**
   * The value with the brand.
   *
   * @throws {RangeError} when the number does not qualify.
   * @throws {TypeError} when `value` is not a number.
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Num.Natural.from(20), 20);
   * assertThrows(() => Num.Natural.from(0), RangeError);
   * ```
   */
  from(value: number): T;
  /**
   * The value with the brand, or `null`.
   *
   * @example
   * ```ts
   * import { Num } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([20, 0, "20"].map(Num.Natural.tryFrom), [20, null, null]);
   * ```
   */
  tryFrom(value: unknown): T | null;
}

/** A brand's three functions, from its test on a number and the words for it. */
export function defineBrand<T extends number>(
  expected: string,
  holds: (value: number) => boolean,
): Brand<T> {
  const is = (value: unknown): value is T => typeof value === "number" && holds(value);
  return Object.freeze({
    is,
    from(value: number) {
      if (!is(value)) throw refuse("accept", value, expected);
      return value;
    },
    tryFrom: (value: unknown) => is(value) ? value : null,
  });
}
