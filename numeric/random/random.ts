import { CLONE } from "../../internal/_clone_key.ts";
import { asFinite, asIntegerIn } from "../checks/_arguments.ts";
import { pick, sample, shuffle } from "./_choose.ts";
import { drawFloat, drawInteger, TWO_TO_53 } from "./_draw.ts";
import { fill } from "./_fill.ts";
import { asNonNegative, asPositive, asProbability } from "./_parameters.ts";
import { forkedSource, seededSource } from "./_seed.ts";
import { readState, writeState } from "./_state.ts";
import { weighted } from "./_weighted.ts";
import { nextWord, setDefaultSource, type Source } from "./_xoshiro.ts";
import { drawBinomial, drawPoisson } from "./distributions/_counts.ts";
import { drawGamma } from "./distributions/_gamma.ts";
import { drawUniform } from "./distributions/_uniform.ts";
import { drawExponential, drawNormal } from "./distributions/_ziggurat.ts";

/** The basic draws. Ask for this type where a caller may bring a generator of their own. */
export interface Generator {
  /** An integer from 0 to `2 ** 32 - 1`. */
  u32(): number;
  /** A number in `[0, 1)`, with 53 random bits. */
  float(): number;
  /** An integer in `[min, max)`, without bias, anywhere in the safe range. */
  int(min: number, max: number): number;
  /** Fills a typed array: integers from their whole range, floats from `[0, 1)`. */
  fill<T extends ArrayBufferView & ArrayLike<number | bigint>>(array: T): T;
  /** Shuffles an array in place, with every order equally likely. */
  shuffle<T extends { length: number; [index: number]: unknown }>(array: T): T;
}

/**
 * A generator with distributions, which can be saved and forked. Its methods work when taken off
 * the object. A bad parameter throws, and leaves the stream where it was.
 */
export interface Stream extends Generator {
  /** A short text from which `Random.restore` goes on exactly, in this or any later release. */
  state(): string;
  /** The same as `state()`, so that `JSON.stringify` saves the stream. */
  toJSON(): string;
  /** A new stream, independent of this one and of every other fork. This one moves on. */
  fork(): Stream;
  /** A number in `[min, max)`, for finite ends with `min < max`. */
  uniform(min: number, max: number): number;
  /** `true` with probability `p`. */
  chance(p: number): boolean;
  /** A normal number. By default the mean is 0 and the standard deviation is 1. */
  normal(mean?: number, deviation?: number): number;
  /** The wait for an event that comes `rate` times in a unit of time, by default once. */
  exponential(rate?: number): number;
  /** A gamma-distributed number, whose mean is `shape * scale`. By default the scale is 1. */
  gamma(shape: number, scale?: number): number;
  /** The number of independent events in a period that has `mean` of them on average. */
  poisson(mean: number): number;
  /** The number of successes in `n` trials that each succeed with probability `p`. */
  binomial(n: number, p: number): number;
  /** One of the items, each equally likely. */
  pick<T>(items: ArrayLike<T> & object): T;
  /** The items at `count` distinct positions, in random order. `items` is not changed. */
  sample<T>(items: ArrayLike<T> & object, count: number): T[];
  /**
   * A function that draws an item from this stream in constant time, in proportion to its weight.
   * A weight of 0 is never drawn. Later changes to either array have no effect on it.
   */
  weighted<T>(items: ArrayLike<T> & object, weights: ArrayLike<number>): () => T;
}

/**
 * Seeds the default generator, the one behind every `getRandom` and `getRandomFromRange`.
 *
 * @example
 * ```ts
 * import { Random, U32 } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * Random.seed(7);
 * assertEquals(U32.getRandom(), Random.create(7).u32());
 * ```
 */
export function seed(seed: number | string): void {
  setDefaultSource(seededSource(seed));
}

/**
 * An independent stream. A seed, which is a safe integer or a string, gives the same sequence on
 * every runtime and in every release. `7` and `"7"` are different seeds.
 *
 * @example
 * ```ts
 * import { Random } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Random.create("trial 1").normal(), Random.create("trial 1").normal());
 * ```
 */
export function create(seed: number | string): Stream {
  return streamOf(seededSource(seed));
}

/**
 * A stream that goes on from where another was when it gave `state`. A damaged state throws a
 * `RangeError`.
 *
 * @example
 * ```ts
 * import { Random } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const random = Random.create(1);
 * const saved = JSON.stringify({ random });
 * assertEquals(Random.restore(JSON.parse(saved).random).normal(), random.normal());
 * ```
 */
export function restore(state: string): Stream {
  return streamOf(readState(state));
}

function streamOf(source: Source): Stream {
  const state = () => writeState(source);
  const stream: Stream = {
    u32: () => nextWord(source),
    float: () => drawFloat(source),
    int(min, max) {
      asIntegerIn("draw integers from", min, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      asIntegerIn("draw integers below", max, min + 1, TWO_TO_53);
      return drawInteger(source, min, max);
    },
    fill(array) {
      fill(source, array);
      return array;
    },
    shuffle(array) {
      shuffle(source, array);
      return array;
    },
    state,
    toJSON: state,
    fork: () => streamOf(forkedSource(source)),
    uniform: (min, max) => drawUniform(source, min, max),
    chance: (p) => asProbability(p) > drawFloat(source),
    normal(mean = 0, deviation = 1) {
      asFinite("draw with the mean", mean);
      asNonNegative("draw with the deviation", deviation);
      return mean + deviation * drawNormal(source);
    },
    exponential(rate = 1) {
      asPositive("draw with the rate", rate);
      return drawExponential(source) / rate;
    },
    gamma(shape, scale = 1) {
      asPositive("draw with the shape", shape);
      asPositive("draw with the scale", scale);
      return drawGamma(source, shape, scale);
    },
    poisson: (mean) => drawPoisson(source, asNonNegative("draw with the mean", mean)),
    binomial(n, p) {
      asIntegerIn("draw with a count of trials of", n, 0, Number.MAX_SAFE_INTEGER);
      return drawBinomial(source, n, asProbability(p));
    },
    pick: (items) => pick(source, items),
    sample: (items, count) => sample(source, items, count),
    weighted: (items, weights) => weighted(stream, items, weights),
  };
  // Not enumerable, or a clone of `{ ...stream, more }` would lose `more`.
  return Object.defineProperty(stream, CLONE, { value: () => streamOf(source.slice()) });
}
