// Programs that bring a generator of their own.
import assert from "node:assert/strict";
import { Random } from "@plumbline/std";

const lowest: Random.Generator = {
  u32: () => 0,
  float: () => 0,
  int: (min) => min,
  fill: (array) => array,
  shuffle: (array) => array,
};

class Counting implements Random.Generator {
  calls = 0;
  readonly inner: Random.Generator;
  constructor(inner: Random.Generator) {
    this.inner = inner;
  }
  u32(): number {
    return this.inner.u32();
  }
  float(): number {
    return this.inner.float();
  }
  int(min: number, max: number): number {
    this.calls++;
    return this.inner.int(min, max);
  }
  fill<T extends ArrayBufferView & ArrayLike<number | bigint>>(array: T): T {
    return this.inner.fill(array);
  }
  shuffle<T extends { length: number; [index: number]: unknown }>(array: T): T {
    return this.inner.shuffle(array);
  }
}

interface Dice extends Random.Generator {
  roll(): number;
}

export function diceOf(random: Random.Generator): Dice {
  return { ...random, roll: () => random.int(1, 7) };
}

function choose<T>(random: Pick<Random.Generator, "int">, items: readonly T[]): T {
  return items[random.int(0, items.length)];
}

let current: Random.Generator = Random.create(7);
assert.equal(diceOf(current).roll(), Random.create(7).int(1, 7));
current = lowest;
assert.equal(choose(current, ["a", "b"]), "a");

const counting = new Counting(Random.create(7));
choose(counting, [1, 2, 3]);
assert.equal(counting.calls, 1);

export const generators = [1, 2].map(Random.create);
const make: (seed: number) => Random.Generator = Random.create;
const bytes: Uint8Array = make(1).fill(new Uint8Array(2));
const names: string[] = generators[0].shuffle(["a", "b"]);
assert.deepEqual([bytes.length, names.sort()], [2, ["a", "b"]]);
