import { drawFloat, drawInteger } from "../random/_draw.ts";
import { defaultSource } from "../random/_xoshiro.ts";
import { times } from "./math/sequences.ts";

const EDGE_INTERVAL = 4;

// The limits of `Number` are written out, because a bundler keeps a read of a property.
// deno-fmt-ignore
const EDGES = [
  0, -0, 1, -1, Infinity, -Infinity, 9007199254740991, -9007199254740991,
  1.7976931348623157e308, -1.7976931348623157e308, 5e-324, 2.220446049250313e-16,
];

/**
 * A number other than NaN from the default generator: an edge value, an integer or a fraction.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.is(Num.Arb.sample()), true);
 * ```
 */
export function sample(): number {
  const source = defaultSource();
  switch (drawInteger(source, 0, 4)) {
    case 0:
      return EDGES[drawInteger(source, 0, EDGES.length)];
    case 1:
      return drawInteger(source, -1000, 1001);
    case 2:
      return (drawFloat(source) - 0.5) * 2000;
    default:
      return (drawFloat(source) - 0.5) * 2 ** drawInteger(source, -1000, 1000);
  }
}

/**
 * `count` samples. Every fourth goes through the edge values in turn, so 48 hold them all.
 *
 * @throws {RangeError} when `count` is not an integer from 0 to `2 ** 25`.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Arb.samples(48).includes(Number.MIN_VALUE), true);
 * ```
 */
export function samples(count = 10): number[] {
  return times(count, (index) => {
    const isEdge = (index + 1) % EDGE_INTERVAL === 0;
    return isEdge ? EDGES[Math.floor(index / EDGE_INTERVAL) % EDGES.length] : sample();
  });
}

/**
 * An arbitrary for numbers other than NaN, made with the caller's own fast-check.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import fc from "fast-check";
 *
 * fc.assert(fc.property(Num.Arb.arbitrary(fc), (n) => Num.abs(n) >= 0));
 * ```
 */
export function arbitrary<Arbitrary>(fc: {
  double(constraints: { noNaN: boolean }): Arbitrary;
  integer(): unknown;
  constantFrom(...values: number[]): unknown;
  oneof(...choices: never[]): unknown;
}): Arbitrary {
  const choices = [fc.double({ noNaN: true }), fc.integer(), fc.constantFrom(...EDGES)];
  return fc.oneof(...choices as never[]) as Arbitrary;
}
