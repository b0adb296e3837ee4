import { Obj, Random } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

export const random = Random.create("seed");
export const child = random.fork();
export const drawSize = random.weighted(["small", "large"] as const, Float64Array.of(3, 1));

typeOf(random).is<Random.Stream>();
typeOf(Random.restore(random.state())).is<Random.Stream>();
typeOf(Obj.clone(random)).is<Random.Stream>();
typeOf(drawSize()).is<"small" | "large">();
typeOf(random.pick(a<readonly string[]>())).is<string>();
typeOf(random.pick(a<BigInt64Array>())).is<bigint>();
typeOf(random.sample(a<Uint8Array>(), 2)).is<number[]>();
typeOf(random.sample([1, "a"], 2)).is<(string | number)[]>();
typeOf(random.chance(0.5)).is<boolean>();

// A caller's own generator needs only the five basic draws, and a stream serves as one.
export const generators: Random.Generator[] = [random, {
  u32: () => 4,
  float: () => 0.5,
  int: (min) => min,
  fill: (array) => array,
  shuffle: (array) => array,
}];

// @ts-expect-error: a string is not a list of items
random.pick("abc");
// @ts-expect-error: nor is a set
random.sample(new Set([1]), 1);
// @ts-expect-error: a shape has no default
random.gamma();
// @ts-expect-error: a seed is a number or a string
Random.create(1n);
