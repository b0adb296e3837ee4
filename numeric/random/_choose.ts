import { cannot, refuse, refuseKind } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { typedArrayName } from "../../internal/_typed_array.ts";
import { drawInteger } from "./_draw.ts";
import { asList, copyByIndex } from "./_parameters.ts";
import type { Source } from "./_xoshiro.ts";

// With at most this many items for each one drawn, copying them all costs less than a map.
const COPY_FACTOR = 16;

export function shuffle(source: Source, array: { length: number; [index: number]: unknown }): void {
  if (!Array.isArray(array) && !typedArrayName(array)) refuseKind("shuffle", array, "an array");
  if (Array.isArray(array) && array.length > 1) checkWritable(array);
  for (let i = array.length - 1; i > 0; i--) {
    const j = drawInteger(source, 0, i + 1);
    const item = array[i];
    array[i] = array[j];
    array[j] = item;
  }
}

/** A write that failed halfway would have moved the stream, and could lose an item. */
function checkWritable(array: unknown[]): void {
  try {
    for (let i = 0; i < array.length; i++) {
      const item = array[i];
      array[i] = item;
    }
  } catch (cause) {
    const expected = "an array that is not frozen or read-only, such as a copy of it";
    throw new TypeError(cannot("shuffle", array, expected), { cause });
  }
}

export function pick<T>(source: Source, items: ArrayLike<T>): T {
  const { length } = asList("pick from", items);
  if (length === 0) refuse("pick from", items, "at least one item", "object");
  return items[drawInteger(source, 0, length)];
}

/** The first `count` steps of a Fisher-Yates shuffle. Both ways below give the same items. */
export function sample<T>(source: Source, items: ArrayLike<T>, count: number): T[] {
  const { length } = asList("sample", items);
  asIntegerIn("draw a sample of", count, 0, length);
  return length <= COPY_FACTOR * count
    ? sampleFromCopy(source, items, count)
    : sampleByMap(source, items, count);
}

function sampleFromCopy<T>(source: Source, items: ArrayLike<T>, count: number): T[] {
  const pool = copyByIndex(items);
  const chosen: T[] = [];
  for (let i = 0; i < count; i++) {
    const j = drawInteger(source, i, pool.length);
    chosen.push(pool[j]);
    pool[j] = pool[i];
  }
  return chosen;
}

function sampleByMap<T>(source: Source, items: ArrayLike<T>, count: number): T[] {
  // For each position that the shuffle has changed, where its item came from.
  const origins = new Map<number, number>();
  const chosen: T[] = [];
  for (let i = 0; i < count; i++) {
    const j = drawInteger(source, i, items.length);
    chosen.push(items[origins.get(j) ?? j]);
    origins.set(j, origins.get(i) ?? i);
  }
  return chosen;
}
