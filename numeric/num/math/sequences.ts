import { refuse, refuseKind } from "../../../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../../../internal/_options.ts";
import { asFinite } from "../../checks/_arguments.ts";
import { evenlySpaced } from "../../decimal/_spacing.ts";
import { checkLength, integers, itemsOfRange } from "./_range.ts";

/** How a range advances and ends. */
export interface RangeOptions {
  /** The distance between items. By default 1 or -1, toward the end. */
  readonly step?: number;
  /** Whether the end itself is an item when a step lands on it. By default `false`. */
  readonly inclusive?: boolean;
}

const RANGE_KEYS: OptionKeys = {
  step: ["by", "stride", "increment", "stepSize"],
  inclusive: ["inclusiveEnd", "includeEnd", "endpoint"],
};

/**
 * The numbers from `start` toward `end` by a step, where `Num.linspace` takes their count. Steps
 * are exact for decimals of up to 15 digits and for fractions such as `1 / 60`. A step that points
 * away gives `[]`.
 *
 * @throws {RangeError} when an argument is not finite, the step is 0 or too small to change an
 * item, or there would be more than `2 ** 25` items.
 * @throws {TypeError} when `options` is a number, or has a misspelt key.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.range(0, 2.1, { step: 0.7 }), [0, 0.7, 1.4]);
 * assertEquals(Num.range(3, 0), [3, 2, 1]);
 * ```
 */
export function range(start: number, end: number, options: RangeOptions = {}): number[] {
  if (typeof options !== "object" || options === null) {
    refuseKind("count with options", options, "{ step, inclusive }");
  }
  checkOptionKeys(options, RANGE_KEYS);
  const { step = end < start ? -1 : 1, inclusive = false } = options;
  checkEnds(start, end);
  if (!Number.isFinite(step) || step === 0) {
    refuse("count by", step, "a finite number other than 0");
  }
  if (start === end) return inclusive ? [start] : [];
  const pointsAway = (end > start) !== (step > 0);
  return pointsAway ? [] : itemsOfRange({ start, end, step, inclusive });
}

/**
 * `count` evenly spaced numbers from `start` to `end`, where `Num.range` takes their step. Both
 * ends are exact, and a count of 1 gives `[start]`.
 *
 * @throws {RangeError} when an end is not finite, or `count` is not an integer from 0 to `2 ** 25`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.linspace(0.1, 0.5, 5), [0.1, 0.2, 0.3, 0.4, 0.5]);
 * ```
 */
export function linspace(start: number, end: number, count: number): number[] {
  checkEnds(start, end);
  checkLength(count);
  return evenlySpaced(start, end, count);
}

/**
 * A range with this step.
 *
 * @throws {RangeError} when an argument is not finite, the step is 0 or too small to change an
 * item, or there would be more than `2 ** 25` items.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.rangeStep(0, 10, 4), [0, 4, 8]);
 * ```
 */
export function rangeStep(start: number, end: number, step: number): number[] {
  return range(start, end, { step });
}

/**
 * A range that includes its end.
 *
 * @throws {RangeError} when an end is not finite, or there would be more than `2 ** 25` items.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.rangeInclusive(1, 3), [1, 2, 3]);
 * ```
 */
export function rangeInclusive(start: number, end: number): number[] {
  return range(start, end, { inclusive: true });
}

/**
 * The integers from 0 up to but not including `count`.
 *
 * @throws {RangeError} when `count` is not an integer from 0 to `2 ** 25`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.sequence(3), [0, 1, 2]);
 * ```
 */
export function sequence(count: number): number[] {
  return integers(0, 1, count);
}

/**
 * The results of calling `make` with each index below `count`.
 *
 * @throws {RangeError} when `count` is not an integer from 0 to `2 ** 25`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.times(3, (i) => i * 2), [0, 2, 4]);
 * ```
 */
export function times<T>(count: number, make: (index: number) => T): T[] {
  checkLength(count);
  if (typeof make !== "function") refuseKind("make items with", make, "a function");
  const items = new Array<T>(count);
  for (let index = 0; index < count; index++) items[index] = make(index);
  return items;
}

function checkEnds(start: number, end: number): void {
  asFinite("count from", start);
  asFinite("count to", end);
}
