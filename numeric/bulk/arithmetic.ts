// The saturating arithmetic of the fixed-width types, for each element of an array.
import { asNumber } from "../checks/_arguments.ts";
import { typedArrayLength } from "../../internal/_typed_array.ts";
import { alwaysFits, checkLike, checkSameLength, type Elements, elementsOf } from "./_elements.ts";
import type { Operation, PairOperation } from "./_job.ts";
import { run } from "./_run.ts";
import type { Like, NumberArray } from "./types.ts";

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
 * `a + b` for each element of a typed array, saturating, where `Exact.add` takes two decimals. NaN
 * is stored as 0, so a statistic of the result will not see it.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.add(Uint8Array.of(1, 250), 10), Uint8Array.of(11, 255));
 * ```
 * @throws {RangeError | TypeError} when the arrays differ in length or in type.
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
 * `a * b`, saturating. **An integer result is truncated:** 100 times 1.15 is 114, and 3 times 1.9
 * is 5. To round it, use `Bulk.scale(a, { factor })`.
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
  const type = elementsOf(a);
  return runOnType("clamp", type, a, a, asBound(min, type), asBound(max, type), out);
}

/**
 * Copies `a` into an array of any other type, converting as that type's `from` does. An integer
 * result is truncated. To round it, use `Bulk.scale(a, {}, out)`.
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
  const input = elementsOf(a);
  const output = elementsOf(out);
  const length = typedArrayLength(a);
  checkSameLength(typedArrayLength(out), length);
  if (length === 0) return out;
  if (alwaysFits(input, output)) {
    out.set(a);
  } else {
    run({
      operation: "convert",
      input,
      output,
      a,
      b: a,
      out,
      length,
      p: 0,
      q: 0,
      pattern: undefined,
    });
  }
  return out;
}

function pairwise(onArrays: PairOperation): Pairwise {
  const withNumber = `${onArrays}Number` as const;
  const isBound = onArrays === "min" || onArrays === "max";
  return ((a: NumberArray, b: NumberArray | number, out?: NumberArray) => {
    const type = elementsOf(a);
    if (typeof b !== "number") return runOnType(onArrays, type, a, b, 0, 0, out);
    // Unsigned lanes cannot hold a negative operand, but can do the opposite with its magnitude.
    if (b < 0 && type.min === 0 && (onArrays === "add" || onArrays === "sub")) {
      return runOnType(onArrays === "add" ? "subNumber" : "addNumber", type, a, a, -b, 0, out);
    }
    return runOnType(withNumber, type, a, a, isBound ? asBound(b, type) : b, 0, out);
  }) as Pairwise;
}

/**
 * A bound converted to the type, which lets a kernel work in the type's own lanes. Converting keeps
 * the order of values, so it makes no difference whether that comes before or after comparing.
 */
function asBound(bound: number, { integer, bytes, min, max }: Elements): number {
  const inRange = Math.min(max, Math.max(min, asNumber(bound)));
  if (integer) return Math.trunc(inRange);
  return bytes === 4 ? Math.fround(inRange) : inRange;
}

/** Checks the arrays, and does an operation whose result has the type of its inputs. */
function runOnType(
  operation: Operation,
  type: Elements,
  a: NumberArray,
  b: NumberArray,
  p: number,
  q: number,
  out: NumberArray | undefined,
): NumberArray {
  const length = typedArrayLength(a);
  if (b !== a) checkLike(b, type, length);
  if (out === undefined) out = new type.create(length);
  else if (out !== a) checkLike(out, type, length);
  return run({ operation, input: type, output: type, a, b, out, length, p, q, pattern: undefined });
}
