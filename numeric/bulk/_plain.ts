import type { Elements } from "./_elements.ts";
import { type Operation, WINDOW_BYTES, type Worker } from "./_windows.ts";

// Every element type passes through doubles, so the loops see one kind of array and stay fast.
let windows: readonly [Float64Array, Float64Array] | undefined;

/**
 * A worker in plain JavaScript, for any operation and any type of result. With a `floor`, it
 * first raises each element of `a` to that.
 */
export function plainWorker(operation: Operation, result: Elements, floor?: number): Worker {
  const [a, b] = windows ??= [
    new Float64Array(WINDOW_BYTES / 8),
    new Float64Array(WINDOW_BYTES / 8),
  ];
  return {
    a,
    b,
    run(count) {
      if (floor !== undefined) { for (let i = 0; i < count; i++) a[i] = Math.max(a[i], floor); }
      combine(operation, a, b, count);
      saturate(a, count, result);
    },
  };
}

function combine(operation: Operation, a: Float64Array, b: Float64Array, count: number): void {
  if (operation === "add") { for (let i = 0; i < count; i++) a[i] += b[i]; }
  else if (operation === "sub") { for (let i = 0; i < count; i++) a[i] -= b[i]; }
  else if (operation === "mul") { for (let i = 0; i < count; i++) a[i] *= b[i]; }
  else if (operation === "min") { for (let i = 0; i < count; i++) a[i] = Math.min(a[i], b[i]); }
  else if (operation === "max") { for (let i = 0; i < count; i++) a[i] = Math.max(a[i], b[i]); }
  else for (let i = 0; i < count; i++) a[i] = Math.abs(a[i] - b[i]);
}

// Storing into the result rounds a float to its format, and turns an integer's -0 into 0.
function saturate(values: Float64Array, count: number, { min, max, integer }: Elements): void {
  for (let i = 0; i < count; i++) {
    const value = Number.isNaN(values[i]) ? 0 : Math.min(max, Math.max(min, values[i]));
    values[i] = integer ? Math.trunc(value) : value;
  }
}
