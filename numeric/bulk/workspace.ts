import { cannot, refuseKind } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { ELEMENTS } from "./_elements.ts";
import { RESERVED_BYTES } from "./simd/_layout.ts";
import { canCompile, createMemory } from "./simd/_memory.ts";
import type { NumberArray } from "./types.ts";

/** 1 GiB. */
const MAX_BYTES = 0x4000_0000;

/** Room for the gaps that align each array, so that the caller need not count them. */
const ALIGNMENT_BYTES = 32_768;

/** Memory of a fixed size, among whose arrays `Bulk` works without copying. */
export interface Workspace {
  /**
   * A new zeroed array of a built-in type.
   *
   * @throws {RangeError} when it does not fit into what is left.
   * @example
   * ```ts
   * import { Bulk } from "@plumbline/std";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Bulk.workspace(16).array(Int16Array, 2), Int16Array.of(0, 0));
   * ```
   */
  readonly array: <T extends NumberArray>(
    type:
      & { readonly BYTES_PER_ELEMENT: number; from(items: number[]): T }
      & (new (length: number) => unknown),
    length: number,
  ) => T;
}

/**
 * Room for arrays of `bytes` bytes in all, which is at most 1 GiB. They are ordinary typed arrays
 * that share one `buffer`, which is freed once none of them is in use. Without WebAssembly, each
 * has its own. Make one workspace and reuse it, since each compiles kernels of its own.
 *
 * @throws {RangeError} when `bytes` is not an integer from 0 to 1 GiB.
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const space = Bulk.workspace(8000);
 * const position = space.array(Float32Array, 1000);
 * const speed = space.array(Float32Array, 1000).fill(3);
 * assertEquals(Bulk.addScaled(position, speed, 0.5, position)[999], 1.5);
 * ```
 */
export function workspace(bytes: number): Workspace {
  asIntegerIn("make a workspace of size", bytes, 0, MAX_BYTES);
  const buffer = bufferOf(bytes + ALIGNMENT_BYTES);
  let used = 0;
  let end = RESERVED_BYTES;

  function array(create: unknown, length: number): NumberArray {
    const type = ELEMENTS.find((elements) => elements.create === create) ??
      refuseKind("make an array of type", create, "a built-in class such as Float32Array");
    asIntegerIn("make an array of length", length, 0, Number.MAX_SAFE_INTEGER);
    const size = length * type.bytes;
    const start = Math.ceil(end / type.bytes) * type.bytes;
    const free = Math.min(bytes - used, RESERVED_BYTES + ALIGNMENT_BYTES + bytes - start);
    if (size > free) {
      const expected = `at most ${free} bytes, which is all that the workspace has left`;
      throw new RangeError(cannot("make an array of byte length", size, expected));
    }
    used += size;
    end = start + size;
    return buffer ? new type.create(buffer, start, length) : new type.create(length);
  }

  return Object.freeze({ array }) as Workspace;
}

/** `undefined` without SIMD, and where the engine has no more memories to give. */
function bufferOf(bytes: number): ArrayBuffer | undefined {
  if (!canCompile()) return undefined;
  try {
    return createMemory(bytes).buffer;
  } catch {
    return undefined;
  }
}
