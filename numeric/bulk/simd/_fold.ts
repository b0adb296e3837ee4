import type { Elements } from "../_elements.ts";
import type { NumberArray } from "../types.ts";
import { RESULT_AT, VECTOR_BYTES } from "./_layout.ts";
import { allParts, linkFold } from "./_link.ts";
import { kernelOn, machineHolding, sharedMachine, WINDOW_BYTES } from "./_machine.ts";
import { A_WINDOW, B_WINDOW, MAX_CALL_ELEMENTS } from "./_run.ts";
import type { Fold } from "./_types.ts";

/**
 * Folds the arrays a piece at a time, and passes each piece's result to `take`: its total, or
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
  const home = machineHolding(a);
  const inPlace = home !== undefined && machineHolding(b) === home;
  const machine = inPlace ? home : sharedMachine();
  if (!machine || !(fold in allParts().lanes[type.lane].folds)) return 0;

  const { buffer } = machine;
  const { bytes, create } = type;
  const kernel = kernelOn(machine, fold + type.lane, () => linkFold(fold, type));
  const result = fold === "extent"
    ? new create(buffer, RESULT_AT, 2 * VECTOR_BYTES / bytes)
    : new Float64Array(buffer, RESULT_AT, 1);
  const size = inPlace ? MAX_CALL_ELEMENTS : WINDOW_BYTES / bytes;
  const end = a.length - (a.length % VECTOR_BYTES);
  const addressOf = (array: NumberArray, start: number, count: number, window: number) => {
    if (inPlace) return array.byteOffset + start * bytes;
    new create(buffer, window, count).set(array.subarray(start, start + count));
    return window;
  };
  for (let start = 0; start < end; start += size) {
    const count = Math.min(size, end - start);
    const aAt = addressOf(a, start, count, A_WINDOW);
    const bAt = b === a ? aAt : addressOf(b, start, count, B_WINDOW);
    kernel(aAt, bAt, 0, aAt + count * bytes, VECTOR_BYTES, 0, 0, 0, 0);
    take(result);
  }
  return end;
}
