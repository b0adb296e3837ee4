import type { Elements } from "../_elements.ts";
import type { NumberArray } from "../types.ts";
import {
  A_WINDOW,
  B_WINDOW,
  MAX_CALL_ELEMENTS,
  RESULT_AT,
  VECTOR_BYTES,
  WINDOW_BYTES,
} from "./_layout.ts";
import { allParts } from "./_link.ts";
import { kernelOn, memoryHolding, stagingMemory } from "./_memory.ts";
import type { Fold, Stage } from "./_types.ts";

/**
 * Folds the arrays a piece at a time, and passes each piece's result to `take`: two totals, or
 * elements among which are its least and its greatest. Gives the number of elements done, which is
 * a number of whole vectors, and 0 without a kernel.
 */
export function foldSimd(
  fold: Fold,
  type: Elements,
  a: NumberArray,
  b: NumberArray,
  take: (result: NumberArray) => void,
): number {
  const staging = stagingMemory();
  if (!staging) return 0;
  const home = memoryHolding(a);
  const inPlace = home !== undefined && (b === a || memoryHolding(b) === home);
  const memory = inPlace ? home : staging;
  const kernel = kernelOn(memory, fold, type.index, () => stagesOf(fold, type));
  if (!kernel) return 0;
  const { bytes, create } = type;
  const windows = staging.windows[type.index];
  const result = fold === "extent"
    ? new create(memory.buffer, RESULT_AT, 2 * VECTOR_BYTES / bytes)
    : memory.reserved;
  const size = inPlace ? MAX_CALL_ELEMENTS : WINDOW_BYTES / bytes;
  const end = a.length - (a.length % VECTOR_BYTES);
  for (let start = 0; start < end; start += size) {
    const count = Math.min(size, end - start);
    let aAt = A_WINDOW;
    let bAt = b === a ? A_WINDOW : B_WINDOW;
    if (inPlace) {
      aAt = a.byteOffset + start * bytes;
      bAt = b.byteOffset + start * bytes;
    } else {
      windows.a.set(a.subarray(start, start + count));
      if (b !== a) windows.b.set(b.subarray(start, start + count));
    }
    kernel(aAt, bAt, 0, aAt + count * bytes, VECTOR_BYTES, 0, 0, 0, 0);
    take(result);
  }
  return end;
}

function stagesOf(fold: Fold, { lane }: Elements): Stage[] {
  const { vectors: [{ loadA, loadB }], lanes } = allParts();
  const loads = fold === "dot" ? [loadA, loadB] : [loadA];
  return [...loads, lanes[lane].folds[fold]!];
}
