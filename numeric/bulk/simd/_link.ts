// Joins generated parts into the module of one kernel. There are several hundred kernels, and a
// program uses a few. Each module has a few hundred bytes, far below the 4 KiB over which a browser
// may refuse to compile on the main thread.
import type { Elements } from "../_elements.ts";
import type { Operation } from "../_job.ts";
import { kernelParts } from "./_parts.generated.ts";
import type { Fold, Part, Parts } from "./_types.ts";

const ONE_FUNCTION = "01";
const END_OF_FUNCTION = "0b";

let parts: Parts | undefined;

export function allParts(): Parts {
  return parts ??= kernelParts();
}

/** A kernel that works on a whole vector of `type` at a time. */
export function linkInLanes(operation: Operation, type: Elements): Uint8Array {
  const { lanes, readingB, loadA, loadB } = allParts();
  const { splat, formulas, store } = lanes[type.lane];
  const loads = readingB.includes(operation) ? [loadA, loadB] : [loadA];
  return link(splat, [...loads, formulas[operation]!, store], "");
}

/** A kernel that works on two elements at a time, as doubles. */
export function linkInDoubles(operation: Operation, input: Elements, output: Elements): Uint8Array {
  const { lanes, readingB, rounding, truncate } = allParts();
  const step = [lanes[input.lane].loadDoublesOfA];
  if (readingB.includes(operation)) step.push(lanes[input.lane].loadDoublesOfB);
  step.push(lanes.f64.formulas[operation]!);
  if (output.integer && !rounding.includes(operation)) step.push(truncate);
  step.push(lanes[output.lane].storeDoubles);
  return link(lanes.f64.splat, step, "");
}

/** A kernel that leaves its result at `RESULT_AT`. */
export function linkFold(fold: Fold, type: Elements): Uint8Array {
  const { lanes, loadA, loadB, startExtent, storeExtent, storeTotal } = allParts();
  const step = [loadA, fold === "dot" ? loadB : "", lanes[type.lane].folds[fold]!];
  return fold === "extent" ? link(startExtent, step, storeExtent) : link("", step, storeTotal);
}

function link(before: Part, step: Part[], after: Part): Uint8Array {
  const { header, locals, openLoop, closeLoop } = allParts();
  const body = [locals, before, openLoop, ...step, closeLoop, after, END_OF_FUNCTION].join("");
  const module = header + withSize(ONE_FUNCTION + withSize(body));
  return Uint8Array.from(module.match(/../g)!, (digits) => parseInt(digits, 16));
}

// A size is written seven bits to a byte, lowest first. Two bytes reach 16 KiB.
function withSize(part: Part): Part {
  const size = part.length / 2;
  return hexOf((size & 0x7f) | 0x80) + hexOf(size >> 7) + part;
}

function hexOf(byte: number): Part {
  return byte.toString(16).padStart(2, "0");
}
