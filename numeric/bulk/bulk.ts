import { asNumber } from "../_check.ts";
import { type Elements, elementsOf, type NumberArray } from "./_elements.ts";
import { plainWorker } from "./_plain.ts";
import { kernels, simdWorker } from "./_simd.ts";
import { checkMatch, type Operation, stream } from "./_windows.ts";

export type { NumberArray };

/**
 * Any array of the same built-in type as `T`.
 * @internal
 */
type Like<T extends NumberArray> = Extract<
  NumberArray,
  { [Symbol.toStringTag]: T[typeof Symbol.toStringTag] }
>;

/** An operation on each pair of elements. Unequal lengths or types throw before any write. */
export interface Pairwise {
  /** Gives the results in a new array. `b` is an array of `a`'s type, or one number. */
  <T extends NumberArray>(a: T, b: Like<T> | number): ReturnType<Like<T>["slice"]>;
  /** Writes the results to `out`, which may be an input or overlap one. */
  <T extends NumberArray, Out extends Like<T>>(
    a: T,
    b: Like<T> | number,
    out: Out | undefined,
  ): Out;
}

/**
 * `a + b`, saturating.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.add(Uint8Array.of(1, 250), 10), Uint8Array.of(11, 255));
 * ```
 */
export const add: Pairwise = /* @__PURE__ */ pairwise("add");

/**
 * `a - b`, saturating.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.sub(Uint8Array.of(1, 250), 10), Uint8Array.of(0, 240));
 * ```
 */
export const sub: Pairwise = /* @__PURE__ */ pairwise("sub");

/**
 * `a * b`, saturating.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.mul(Int16Array.of(3, 30000), 1.5), Int16Array.of(4, 32767));
 * ```
 */
export const mul: Pairwise = /* @__PURE__ */ pairwise("mul");

/**
 * The lower of each pair.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.min(Int8Array.of(1, 9), Int8Array.of(5, 5)), Int8Array.of(1, 5));
 * ```
 */
export const min: Pairwise = /* @__PURE__ */ pairwise("min");

/**
 * The higher of each pair.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.max(Int8Array.of(1, 9), Int8Array.of(5, 5)), Int8Array.of(5, 9));
 * ```
 */
export const max: Pairwise = /* @__PURE__ */ pairwise("max");

/**
 * The distance between each pair, saturating.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.absDiff(Uint8Array.of(1, 9), 5), Uint8Array.of(4, 4));
 * ```
 */
export const absDiff: Pairwise = /* @__PURE__ */ pairwise("absDiff");

/**
 * Each element raised to `min` and then lowered to `max`, in a new array.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.clamp(Uint8Array.of(1, 50, 200), 16, 128), Uint8Array.of(16, 50, 128));
 * ```
 */
export function clamp<T extends NumberArray>(
  a: T,
  min: number,
  max: number,
): ReturnType<Like<T>["slice"]>;
/** The same, written to `out`. */
export function clamp<T extends NumberArray, Out extends Like<T>>(
  a: T,
  min: number,
  max: number,
  out: Out | undefined,
): Out;
export function clamp(a: NumberArray, min: number, max: number, out?: NumberArray): NumberArray {
  const elements = elementsOf(a);
  const result = outputFor(a, elements, out);
  // SIMD takes two passes. Only integers allow that: a NaN would become 0 between them.
  const raise = simdWorker("max", elements, asNumber(min));
  const lower = simdWorker("min", elements, asNumber(max));
  if (raise && lower) {
    stream(raise, a, min, result);
    stream(lower, result, max, result);
  } else stream(plainWorker("min", elements, min), a, max, result);
  return result;
}

/**
 * Copies `a` into an array of any other type, converting as that type's `from` does.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.convert(Float32Array.of(-5, 1.9, 300), new Uint8Array(3)), Uint8Array.of(0, 1, 255));
 * ```
 */
export function convert<Out extends NumberArray>(a: NumberArray, out: Out): Out {
  elementsOf(a);
  checkMatch(out, a.length);
  // Adding -0 changes no value, not even a zero's sign.
  stream(plainWorker("add", elementsOf(out)), a, -0, out);
  return out;
}

/**
 * The sum of the elements: not clamped, and compensated for rounding.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.sum(Float64Array.of(1e16, 1, -1e16)), 1);
 * ```
 */
export function sum(a: NumberArray): number {
  elementsOf(a);
  const total = compensatedSum(a, 1);
  // A running total can overflow on the way to a finite sum.
  return Number.isFinite(total) ? total : compensatedSum(a, 2 ** -64) * 2 ** 64;
}

/**
 * What 8- and 16-bit arrays run on here: WebAssembly SIMD, or plain JavaScript.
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
  return kernels() ? "simd" : "js";
}

function pairwise(operation: Operation): Pairwise {
  return ((a: NumberArray, b: NumberArray | number, out?: NumberArray) =>
    apply(operation, a, b, out)) as Pairwise;
}

function apply(
  operation: Operation,
  a: NumberArray,
  b: NumberArray | number,
  out?: NumberArray,
): NumberArray {
  const elements = elementsOf(a);
  if (typeof b !== "number") checkMatch(b, a.length, elements);
  // Unsigned lanes cannot hold a negative operand, but they can do the opposite with its magnitude.
  else if (b < 0 && elements.min === 0 && (operation === "add" || operation === "sub")) {
    return apply(operation === "add" ? "sub" : "add", a, -b, out);
  }
  const result = outputFor(a, elements, out);
  stream(simdWorker(operation, elements, b) ?? plainWorker(operation, elements), a, b, result);
  return result;
}

function outputFor(a: NumberArray, elements: Elements, out?: NumberArray): NumberArray {
  if (out === undefined) return new elements.create(a.length);
  checkMatch(out, a.length, elements);
  return out;
}

// Neumaier's variant of Kahan summation.
function compensatedSum(a: NumberArray, scale: number): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < a.length; i++) {
    const term = a[i] * scale;
    const next = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}
