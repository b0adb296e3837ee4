import { DOUBLES } from "../_elements.ts";
import { RESERVED_BYTES } from "./_layout.ts";
import { linkInLanes } from "./_link.ts";
import type { Kernel } from "./_types.ts";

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
  readonly kernels: Map<string, Kernel>;
}

/** The size of each of the shared machine's windows, for `a`, `b` and `out`. */
export const WINDOW_BYTES = 16_384;

const PAGE_BYTES = 65_536;

// There are only so many kernels, so this needs no bound of its own.
const modules = /* @__PURE__ */ new Map<string, object>();

const machinesByBuffer = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Machine>();

let shared: Machine | null | undefined;

/** The machine for arrays outside a workspace; `null` where SIMD is missing or forbidden. */
export function sharedMachine(): Machine | null {
  if (shared !== undefined) return shared;
  try {
    new WebAssembly.Module(linkInLanes("add", DOUBLES));
    return shared = createMachine(3 * WINDOW_BYTES);
  } catch {
    return shared = null;
  }
}

/** A machine with `bytes` of memory after `RESERVED_BYTES`. */
export function createMachine(bytes: number): Machine {
  const pages = Math.ceil((RESERVED_BYTES + bytes) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const machine = { memory, buffer: memory.buffer, kernels: new Map() };
  machinesByBuffer.set(machine.buffer, machine);
  return machine;
}

/** The machine in whose memory an array lies, clear of what the kernels keep there. */
export function machineHolding(array: ArrayBufferView): Machine | undefined {
  return array.byteOffset >= RESERVED_BYTES ? machinesByBuffer.get(array.buffer) : undefined;
}

/** A machine's kernel of this name. `link` gives its module, the first time that any needs it. */
export function kernelOn(machine: Machine, name: string, link: () => Uint8Array): Kernel {
  let kernel = machine.kernels.get(name);
  if (!kernel) {
    if (!modules.has(name)) modules.set(name, new WebAssembly.Module(link()));
    const imports = { bulk: { memory: machine.memory } };
    kernel = new WebAssembly.Instance(modules.get(name)!, imports).exports.kernel;
    machine.kernels.set(name, kernel);
  }
  return kernel;
}
