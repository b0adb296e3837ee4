import { refuse, refuseKind } from "../../internal/_message.ts";
import { asIntegerIn } from "../_check.ts";
import { typedArrayName } from "../_typed_array.ts";
import { draw64, drawFloat, drawFloat32, drawInteger } from "./_draw.ts";
import { nextWord, setDefaultSource, type Source } from "./_xoshiro.ts";

/** An independent stream of random numbers. */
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
export function seed(seed: number): void {
  setDefaultSource(seededSource(seed));
}

/**
 * An independent generator. A seed, any safe integer, gives the same sequence on every runtime and
 * in every release.
 *
 * @example
 * ```ts
 * import { Random } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Random.create(1).int(0, 1000), Random.create(1).int(0, 1000));
 * ```
 */
export function create(seed: number): Generator {
  const source = seededSource(seed);
  return {
    u32: () => nextWord(source),
    float: () => drawFloat(source),
    int(min, max) {
      asIntegerIn("draw integers from", min, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
      return drawInteger(source, min, asIntegerIn("draw integers below", max, min + 1, 2 ** 53));
    },
    fill(array) {
      const draw = elementDraw(array);
      const elements = array as Record<number, number | bigint>;
      for (let i = 0; i < array.length; i++) elements[i] = draw(source);
      return array;
    },
    shuffle(array) {
      if (!Array.isArray(array) && !typedArrayName(array)) refuseKind("shuffle", array, "an array");
      for (let i = array.length - 1; i > 0; i--) {
        const j = drawInteger(source, 0, i + 1);
        [array[i], array[j]] = [array[j], array[i]];
      }
      return array;
    },
  };
}

// SplitMix64 spreads the seed over the state, as xoshiro's authors advise.
function seededSource(seed: number): Source {
  if (!Number.isSafeInteger(seed)) refuse("seed with", seed, "a safe integer");
  const words = [1n, 2n].flatMap((step) => {
    let mixed = BigInt.asUintN(64, BigInt(seed) + step * 0x9e3779b97f4a7c15n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    mixed ^= mixed >> 31n;
    return [Number(mixed & 0xffffffffn), Number(mixed >> 32n)];
  });
  return new Int32Array(words);
}

function elementDraw(array: unknown): (source: Source) => number | bigint {
  const name = typedArrayName(array) ?? refuseKind("fill", array, "a typed array");
  if (name === "Float64Array") return drawFloat;
  if (name === "Float32Array") return drawFloat32;
  if (name === "Float16Array") return (source) => (nextWord(source) >>> 21) / 2 ** 11;
  if (name === "Uint8ClampedArray") return (source) => nextWord(source) & 255;
  return name.startsWith("Big") ? draw64 : nextWord;
}
