import { sharedMachine } from "./simd/_machine.ts";

/**
 * What long arrays can run on here: WebAssembly SIMD, or only JavaScript. The results are the same.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["simd", "js"].includes(Bulk.backend()), true);
 * ```
 */
export function backend(): "simd" | "js" {
  return sharedMachine() ? "simd" : "js";
}
