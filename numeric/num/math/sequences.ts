import { refuse, refuseKind } from "../../../internal/_message.ts";
import { asIntegerIn } from "../../_check.ts";
import { commonScale, unscale } from "../../decimal/_scale.ts";

const MAX_ITEMS = 33_554_432;

/** How a range advances and ends. */
export interface RangeOptions {
  /** The distance between items. By default 1 or -1, toward the end. */
  readonly step?: number;
  /** Whether the end itself is an item when a step lands on it. By default `false`. */
  readonly inclusive?: boolean;
}

/**
 * The numbers from `start` toward `end`, with steps that are exact in decimal. A step that points
 * away gives `[]`. Throws `RangeError` for step 0 or more than `2 ** 25` items.
 *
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
  if (typeof options !== "object") refuseKind("count with options", options, "{ step, inclusive }");
  const { step = end < start ? -1 : 1, inclusive = false } = options;
  if (!Number.isFinite(start)) refuse("count from", start, "a finite number");
  if (!Number.isFinite(end)) refuse("count to", end, "a finite number");
  if (!Number.isFinite(step) || step === 0) {
    refuse("count by", step, "a finite number other than 0");
  }
  if (start === end) return inclusive ? [start] : [];
  if (end > start !== step > 0) return [];

  const scaled = commonScale(start, end, step);
  if (!scaled) return binaryRange(start, end, step, inclusive);
  const [first, last, stride] = scaled.integers;
  const span = BigInt(last) - BigInt(first);
  const count = Number(span / BigInt(stride)) + (inclusive || span % BigInt(stride) ? 1 : 0);
  // Every running sum that is used lies between the ends, so it is exact.
  let next = first;
  return times(count, () => {
    const item = unscale(next, scaled.exponent);
    next += stride;
    return item;
  });
}

/**
 * A range with this step.
 *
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
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.sequence(3), [0, 1, 2]);
 * ```
 */
export function sequence(count: number): number[] {
  return times(count, (index) => index);
}

/**
 * The results of calling `make` with each index below `count`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.times(3, (i) => i * 2), [0, 2, 4]);
 * ```
 */
export function times<T>(count: number, make: (index: number) => T): T[] {
  const items = new Array<T>(asIntegerIn("make a list of length", count, 0, MAX_ITEMS));
  for (let index = 0; index < count; index++) items[index] = make(index);
  return items;
}

function binaryRange(start: number, end: number, step: number, inclusive: boolean): number[] {
  // Halving is exact at the sizes where the distance between the ends overflows.
  const scale = Number.isFinite(end - start) ? 1 : 2;
  const itemAt = (index: number) => (start / scale + index * (step / scale)) * scale;
  const isItem = (item: number) => item === end ? inclusive : item < end === step > 0;

  // Rounding can put the estimate one item off, either way.
  let count = Math.floor((end / scale - start / scale) / step * scale) + 1;
  if (!isItem(itemAt(count - 1))) count--;
  else if (isItem(itemAt(count)) && itemAt(count) !== itemAt(count - 1)) count++;
  return times(count, (index) => {
    const item = itemAt(index);
    if (index > 0 && item === itemAt(index - 1)) {
      refuse("count by", step, `a step that is large enough to change ${item}`);
    }
    return item;
  });
}
