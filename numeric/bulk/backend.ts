import { canCompile } from "./simd/_memory.ts";

/**
 * What long arrays can run on here: WebAssembly SIMD, or only JavaScript. The results are the same.
 * It turns to `"js"` once the host refuses to compile, as a Cloudflare Worker does after start-up.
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
  return canCompile() ? "simd" : "js";
}
