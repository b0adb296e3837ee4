// The types that Bulk gives and takes.
import assert from "node:assert/strict";
import { Bulk } from "@plumbline/std";

const pixels = Uint8Array.of(10, 128, 250);
const brighter: Uint8Array = Bulk.add(pixels, 20);
const inPlace: Buffer = Bulk.add(pixels, pixels, Buffer.alloc(3));
const samples: Int16Array = Bulk.convert(Float32Array.of(1.5), new Int16Array(1));
export const inferred = Bulk.clamp(Float64Array.of(5), 0, 1);
assert.deepEqual([brighter[2], inPlace[0], samples[0], inferred[0]], [255, 20, 1, 1]);

export function doubled<T extends Bulk.NumberArray>(array: T) {
  return Bulk.mul(array, 2);
}

function brighten(image: Uint8ClampedArray, out?: Uint8ClampedArray): Uint8ClampedArray {
  return Bulk.add(image, 1, out);
}

const wide: Int32Array = doubled(Int32Array.of(4));
assert.deepEqual([wide[0], brighten(Uint8ClampedArray.of(1))[0]], [8, 2]);

const operations: Record<string, Bulk.Pairwise> = { add: Bulk.add, absDiff: Bulk.absDiff };
assert.deepEqual(Object.values(operations).map((operate) => operate(pixels, 30)[0]), [40, 20]);

const totals: number[] = [pixels, Float64Array.of(0.5)].map(Bulk.sum);
assert.deepEqual(totals, [388, 0.5]);

function describe(backend: ReturnType<typeof Bulk.backend>): string {
  switch (backend) {
    case "simd":
      return "WebAssembly";
    case "js":
      return "JavaScript";
  }
}
assert(describe(Bulk.backend()));
