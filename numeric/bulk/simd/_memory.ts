import { typedArrayOffset } from "../../../internal/_typed_array.ts";
import { ELEMENTS } from "../_elements.ts";
import type { Operation } from "../_job.ts";
import type { NumberArray } from "../types.ts";
import { A_WINDOW, B_WINDOW, OUT_WINDOW, RESERVED_BYTES, WINDOW_BYTES } from "./_layout.ts";
import { allParts, link } from "./_link.ts";
import type { Fold, Kernel, Stage } from "./_types.ts";

// The little that is used of it: WebAssembly is not in the language's own type library.
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { kernel: Kernel } };
};

/** A WebAssembly memory that never grows, and the kernels that have run on it. */
export interface KernelMemory {
  /** What binds a kernel to this memory. */
  readonly imports: object;
  readonly buffer: ArrayBuffer;
  /** The first `RESERVED_BYTES`, as doubles. */
  readonly reserved: Float64Array;
  readonly kernels: Map<Operation | Fold, Kernel[]>;
}

/** The memory for arrays outside a workspace, which are copied through its windows. */
export interface StagingMemory extends KernelMemory {
  /** For each element type, a view of each window. */
  readonly windows: readonly Record<"a" | "b" | "out", NumberArray>[];
}

const PAGE_BYTES = 65_536;

const memoriesByBuffer = /* @__PURE__ */ new WeakMap<ArrayBufferLike, KernelMemory>();

let staging: StagingMemory | null | undefined;

// A host may start to refuse at any time: Cloudflare's workerd compiles only during start-up.
let hasRefusedToCompile = false;

/** Whether SIMD is there, and no kernel has been refused so far. */
export function canCompile(): boolean {
  return stagingMemory() !== null && !hasRefusedToCompile;
}

/** Made at first use; `null` where SIMD is missing or forbidden. */
export function stagingMemory(): StagingMemory | null {
  if (staging !== undefined) return staging;
  try {
    new WebAssembly.Module(link([allParts().vectors[0].loadA]));
    return staging = withWindows(createMemory(3 * WINDOW_BYTES));
  } catch {
    return staging = null;
  }
}

function withWindows(memory: KernelMemory): StagingMemory {
  const windows = ELEMENTS.map(({ create, bytes }) => {
    const view = (address: number) => new create(memory.buffer, address, WINDOW_BYTES / bytes);
    return { a: view(A_WINDOW), b: view(B_WINDOW), out: view(OUT_WINDOW) };
  });
  return { ...memory, windows };
}

/** A memory with `bytes` of room after `RESERVED_BYTES`. */
export function createMemory(bytes: number): KernelMemory {
  const pages = Math.ceil((RESERVED_BYTES + bytes) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { buffer } = memory;
  const reserved = new Float64Array(buffer, 0, RESERVED_BYTES / 8);
  const created = { imports: { bulk: { memory } }, buffer, reserved, kernels: new Map() };
  memoriesByBuffer.set(buffer, created);
  return created;
}

/** The memory in which an array lies, clear of what the kernels keep there. */
export function memoryHolding(array: NumberArray): KernelMemory | undefined {
  return typedArrayOffset(array) >= RESERVED_BYTES ? memoriesByBuffer.get(array.buffer) : undefined;
}

/**
 * One of the kernels of an operation, which `variant` tells apart. It is compiled from `stages` at
 * its first use on the memory, and is `undefined` if the host refuses that.
 */
export function kernelOn(
  { imports, kernels }: KernelMemory,
  name: Operation | Fold,
  variant: number,
  stages: () => Stage[],
): Kernel | undefined {
  let variants = kernels.get(name);
  if (!variants) kernels.set(name, variants = []);
  if (variants[variant] || hasRefusedToCompile) return variants[variant];
  const bytes = link(stages());
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), imports);
    return variants[variant] = exports.kernel;
  } catch {
    hasRefusedToCompile = true;
    return undefined;
  }
}
