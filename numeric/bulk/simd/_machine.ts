import { byteOffsetOf } from "../../../internal/_typed_array.ts";
import { ELEMENTS } from "../_elements.ts";
import type { Operation } from "../_job.ts";
import type { NumberArray } from "../types.ts";
import { A_WINDOW, B_WINDOW, OUT_WINDOW, RESERVED_BYTES, WINDOW_BYTES } from "./_layout.ts";
import { allParts, link } from "./_link.ts";
import type { Fold, Kernel, Stage } from "./_types.ts";

interface Memory {
  readonly buffer: ArrayBuffer;
}

// The little that is used of it: WebAssembly is not in the language's own type library.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { kernel: Kernel } };
};

/** A WebAssembly memory that never grows, and the kernels that have run on it. */
export interface Machine {
  readonly memory: Memory;
  readonly buffer: ArrayBuffer;
  /** The first `RESERVED_BYTES`, as doubles. */
  readonly reserved: Float64Array;
  readonly kernels: Map<Operation | Fold, Kernel[]>;
}

/** The machine for arrays outside a workspace, which are copied through its windows. */
export interface SharedMachine extends Machine {
  /** For each element type, a view of each window. */
  readonly windows: readonly Record<"a" | "b" | "out", NumberArray>[];
}

const PAGE_BYTES = 65_536;

const machinesByBuffer = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Machine>();

let shared: SharedMachine | null | undefined;

/** Made at first use; `null` where SIMD is missing or forbidden. */
export function sharedMachine(): SharedMachine | null {
  if (shared !== undefined) return shared;
  try {
    new WebAssembly.Module(link([allParts().vectors[0].loadA]));
    return shared = withWindows(createMachine(3 * WINDOW_BYTES));
  } catch {
    return shared = null;
  }
}

function withWindows(machine: Machine): SharedMachine {
  const windows = ELEMENTS.map(({ create, bytes }) => {
    const view = (address: number) => new create(machine.buffer, address, WINDOW_BYTES / bytes);
    return { a: view(A_WINDOW), b: view(B_WINDOW), out: view(OUT_WINDOW) };
  });
  return { ...machine, windows };
}

/** A machine with `bytes` of memory after `RESERVED_BYTES`. */
export function createMachine(bytes: number): Machine {
  const pages = Math.ceil((RESERVED_BYTES + bytes) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { buffer } = memory;
  const reserved = new Float64Array(buffer, 0, RESERVED_BYTES / 8);
  const machine = { memory, buffer, reserved, kernels: new Map() };
  machinesByBuffer.set(buffer, machine);
  return machine;
}

/** The machine in whose memory an array lies, clear of what the kernels keep there. */
export function machineHolding(array: NumberArray): Machine | undefined {
  return byteOffsetOf(array) >= RESERVED_BYTES ? machinesByBuffer.get(array.buffer) : undefined;
}

/**
 * One of the kernels of an operation, which `variant` tells apart. It is compiled from `stages` at
 * its first use on the machine.
 */
export function kernelOn(
  { memory, kernels }: Machine,
  name: Operation | Fold,
  variant: number,
  stages: () => Stage[],
): Kernel {
  let variants = kernels.get(name);
  if (!variants) kernels.set(name, variants = []);
  return variants[variant] ??=
    new WebAssembly.Instance(new WebAssembly.Module(link(stages())), { bulk: { memory } }).exports
      .kernel;
}
