import { CLONE, STATE } from "../../internal/_clone_key.ts";
import { asFinite, asIntegerIn } from "../checks/_arguments.ts";
import { pick, sample, shuffle } from "./_choose.ts";
import { drawFloat, drawInteger, TWO_TO_53 } from "./_draw.ts";
import { fill } from "./_fill.ts";
import { asNonNegative, asPositive, asProbability } from "./_parameters.ts";
import { forkedSource, seededSource } from "./_seed.ts";
import { readState, writeState } from "./_state.ts";
import { weighted } from "./_weighted.ts";
import { weightedSample } from "./_weighted_sample.ts";
import { nextWord, setDefaultSource, type Source } from "./_xoshiro.ts";
import { drawBeta } from "./distributions/_beta.ts";
import { drawBinomial, drawPoisson } from "./distributions/_counts.ts";
import { drawGamma } from "./distributions/_gamma.ts";
import { exp } from "./distributions/_portable_math.ts";
import { drawTriangular } from "./distributions/_triangular.ts";
import { drawUniform } from "./distributions/_uniform.ts";
import { drawExponential, drawNormal } from "./distributions/_ziggurat.ts";
import type { Generator, Stream } from "./types.ts";

export type { Generator, Stream };

/**
 * Seeds the default generator, the one behind every `getRandom` and `getRandomFromRange`.
 *
 * @throws {RangeError} when `seed` is a number but not a safe integer.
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
 * An independent stream. A seed, which is a safe integer or a string, gives the same sequence in
 * every release, in Node.js, Deno, Bun, Chromium, Firefox and workerd. `7` and `"7"` are different
 * seeds. It is not for secrets.
 *
 * @throws {RangeError} when `seed` is a number but not a safe integer.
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
 * A stream that goes on from where another was when it gave `state`.
 *
 * @throws {RangeError} when `state` is damaged, or is not a stream's state.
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
    logNormal(mu = 0, sigma = 1) {
      asFinite("draw with the mu", mu);
      asNonNegative("draw with the sigma", sigma);
      return exp(mu + sigma * drawNormal(source));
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
    beta(a, b) {
      asPositive("draw with the shape", a);
      asPositive("draw with the shape", b);
      return drawBeta(source, a, b);
    },
    triangular: (min, mode, max) => drawTriangular(source, min, mode, max),
    poisson: (mean) => drawPoisson(source, asNonNegative("draw with the mean", mean)),
    binomial(n, p) {
      asIntegerIn("draw with a count of trials of", n, 0, Number.MAX_SAFE_INTEGER);
      return drawBinomial(source, n, asProbability(p));
    },
    pick: (items) => pick(source, items),
    sample: (items, count, weights) =>
      weights === undefined
        ? sample(source, items, count)
        : weightedSample(source, items, count, weights),
    weighted: (items, weights) => weighted(stream, items, weights),
  };
  // Not enumerable, or a clone of `{ ...stream, more }` would lose `more`.
  Object.defineProperty(stream, CLONE, { value: () => streamOf(source.slice()) });
  return Object.defineProperty(stream, STATE, { value: state });
}
