import type { Elements, NumberArray } from "./_elements.ts";
import { KERNEL_BYTES } from "./_kernel_bytes.ts";
import { type Operation, WINDOW_BYTES, type Worker } from "./_windows.ts";

type Kernels = { memory: { buffer: ArrayBuffer } } & Record<string, (bytes: number) => void>;

// The little that is used of it: WebAssembly is not in the language's own type library.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernels };
};

let compiled: Kernels | null | undefined;

/** The kernels, compiled at first use; `null` where WebAssembly is missing or forbidden. */
export function kernels(): Kernels | null {
  if (compiled !== undefined) return compiled;
  try {
    const module = new WebAssembly.Module(new Uint8Array(KERNEL_BYTES));
    return compiled = new WebAssembly.Instance(module).exports;
  } catch {
    return compiled = null;
  }
}

/** A SIMD worker, if the elements have kernels and the operand `b` fits their lanes. */
export function simdWorker(
  operation: Operation,
  { create, lanes, min, max }: Elements,
  b: NumberArray | number,
): Worker | undefined {
  const fits = typeof b !== "number" || (Number.isInteger(b) && b >= min && b <= max);
  const module = lanes && fits && kernels();
  if (!module) return undefined;
  const kernel = module[`${lanes}.${operation}`];
  const size = create.BYTES_PER_ELEMENT;
  return {
    a: new create(module.memory.buffer, 0, WINDOW_BYTES / size),
    b: new create(module.memory.buffer, WINDOW_BYTES, WINDOW_BYTES / size),
    run: (count) => kernel(Math.ceil(count * size / 16) * 16),
  };
}
