// Linear maps that compute in doubles, and round an integer result to nearest, ties to even.
import { asNumber } from "../checks/_arguments.ts";
import { typedArrayLength } from "../../internal/_typed_array.ts";
import { checkLike, checkSameLength, elementsOf } from "./_elements.ts";
import type { Operation, Pattern } from "./_job.ts";
import { patternOf, readScaling } from "./_pattern.ts";
import { run } from "./_run.ts";
import type { Like, NumberArray } from "./types.ts";

/** What `scale` does to each element. A list repeats along the array, from its first element. */
export interface Scaling {
  /** What each element is multiplied by; 1 by default. */
  readonly factor?: number | readonly number[] | NumberArray | undefined;
  /** What is then added; 0 by default. */
  readonly offset?: number | readonly number[] | NumberArray | undefined;
}

/** A weighted sum of each pair of elements. An integer result is rounded, ties to even. */
export interface Weighted {
  /** Gives the results in a new array. `b` is an array of `a`'s type, or one number. */
  <T extends NumberArray>(a: T, b: Like<T> | number, weight: number): ReturnType<Like<T>["slice"]>;
  /** Writes the results to `out`, which may be of any type, and may be an input or overlap one. */
  <T extends NumberArray, Out extends NumberArray>(
    a: T,
    b: Like<T> | number,
    weight: number,
    out: Out,
  ): Out;
  /** For an `out` that may be missing. */
  <T extends NumberArray, Out extends NumberArray>(
    a: T,
    b: Like<T> | number,
    weight: number,
    out: Out | undefined,
  ): Out | ReturnType<Like<T>["slice"]>;
}

/**
 * `a * factor + offset` in a new array, saturating. An integer result is rounded to nearest, ties
 * to even.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const pixel = Uint8Array.of(10, 101, 250, 128);
 * assertEquals(Bulk.scale(pixel, { factor: [1.5, 1.5, 1.5, 1] }), Uint8Array.of(15, 152, 255, 128));
 * ```
 */
export function scale<T extends NumberArray>(a: T, scaling: Scaling): ReturnType<Like<T>["slice"]>;
/** The same, written to `out`, which may be of any type, and may be `a` or overlap it. */
export function scale<Out extends NumberArray>(a: NumberArray, scaling: Scaling, out: Out): Out;
/** The same, for an `out` that may be missing. */
export function scale<T extends NumberArray, Out extends NumberArray>(
  a: T,
  scaling: Scaling,
  out: Out | undefined,
): Out | ReturnType<Like<T>["slice"]>;
export function scale(a: NumberArray, scaling: Scaling, out?: NumberArray): NumberArray {
  elementsOf(a);
  const [factor, offset] = readScaling(scaling);
  return typeof factor === "number" && typeof offset === "number"
    ? runInto(out, "scale", a, a, factor, offset)
    : runInto(out, "scaleByPattern", a, a, 0, 0, patternOf(factor, offset, a.length));
}

/**
 * `a * (1 - t) + b * t`, saturating, where `t` is the third argument.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Bulk.blend(Uint8Array.of(0, 200), Uint8Array.of(10, 100), 0.25), Uint8Array.of(2, 175));
 * ```
 */
export const blend: Weighted = /* @__PURE__ */ weighted((t) => 1 - t);

/**
 * `a + b * factor`, saturating, where `factor` is the third argument: one step of an integrator.
 *
 * @example
 * ```ts
 * import { Bulk } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const position = Float64Array.of(0, 10);
 * Bulk.addScaled(position, Float64Array.of(4, -2), 0.5, position);
 * assertEquals(position, Float64Array.of(2, 9));
 * ```
 */
export const addScaled: Weighted = /* @__PURE__ */ weighted(() => 1);

function weighted(weightOfA: (weightOfB: number) => number): Weighted {
  return ((a: NumberArray, b: NumberArray | number, weight: number, out?: NumberArray) => {
    const aWeight = weightOfA(asNumber(weight));
    if (typeof b === "number") return runInto(out, "scale", a, a, aWeight, b * weight);
    return runInto(out, "mix", a, b, aWeight, weight);
  }) as Weighted;
}

/** Checks the arrays, and does an operation into an array of any type, or else into a new one like `a`. */
function runInto(
  out: NumberArray | undefined,
  operation: Operation,
  a: NumberArray,
  b: NumberArray,
  p: number,
  q: number,
  pattern?: Pattern,
): NumberArray {
  const input = elementsOf(a);
  const length = typedArrayLength(a);
  if (b !== a) checkLike(b, input, length);
  if (out === undefined) out = new input.create(length);
  const output = elementsOf(out);
  checkSameLength(typedArrayLength(out), length);
  return run({ operation, input, output, a, b, out, length, p, q, pattern });
}
