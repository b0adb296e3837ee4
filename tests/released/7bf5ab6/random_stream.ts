// Programs that take, wrap and extend a stream.
import assert from "node:assert/strict";
import { Random } from "@plumbline/std";

interface Model {
  readonly random: Random.Stream;
  readonly weather: () => "sun" | "rain";
}

function modelOf(random: Random.Stream): Model {
  return { random, weather: random.weighted(["sun", "rain"] as const, [1, 0]) };
}

interface Dice extends Random.Stream {
  roll(): number;
}

export function withDice(random: Random.Stream): Dice {
  return { ...random, roll: () => random.int(1, 7) };
}

function hand<T>(random: Pick<Random.Stream, "sample">, deck: readonly T[]): T[] {
  return random.sample(deck, 2);
}

export const streams = ["a", 1].map(Random.create);
const [resumed]: Random.Stream[] = [streams[0].state()].map(Random.restore);
assert.equal(withDice(resumed).roll(), streams[0].int(1, 7));
assert.equal(modelOf(resumed.fork()).weather(), "sun");
assert.deepEqual(hand(resumed, ["x", "y"]).sort(), ["x", "y"]);

const neverLucky: Random.Stream = { ...Random.create(1), chance: () => false };
assert.equal(neverLucky.chance(1), false);
const firstOnes: Pick<Random.Stream, "sample"> = {
  sample: (items, count) => Array.from(items).slice(0, count),
};
assert.deepEqual(hand(firstOnes, [1, 2, 3]), [1, 2]);

const { pick, chance, sample } = Random.create(2);
const picked: string[] = [["a"], ["b"]].map(pick);
const decided: boolean[] = [0, 1].map(chance);
const drawn: number[] = sample(Uint8Array.of(9), 1);
assert.deepEqual([picked, decided, drawn], [["a", "b"], [false, true], [9]]);
