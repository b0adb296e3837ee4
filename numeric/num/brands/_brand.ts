import { refuse } from "../../../internal/_message.ts";
import type { Guard } from "./_guard.ts";

/** The functions that lead from a plain number to a brand. None accepts NaN. */
export interface Brand<T extends number> {
  /** Whether `value` has the brand. */
  is: Guard<T>;
  /** The value with the brand. Throws `RangeError` if it does not qualify. */
  from(value: number): T;
  /** The value with the brand, or `null`. */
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
