import { Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertShare, draws } from "../../support/distributions.ts";

describe("Random", () => {
  it("fill() covers each array type's range", () => {
    const random = Random.create(3);
    const middles = [
      [Uint8ClampedArray, 128],
      [Int16Array, 0],
      [Float16Array, 0.5],
      [Float32Array, 0.5],
      [Float64Array, 0.5],
      [BigUint64Array, 2n ** 63n],
    ];
    for (const [Type, middle] of middles) {
      const values = [...random.fill(new Type(10_000))];
      assertShare(values, (value) => value < middle, 1 / 2);
      if (middle === 0.5) assert(values.every((value) => value >= 0 && value < 1));
    }
  });

  it("fill() makes each element from the stream's next words, and stays inside a view", () => {
    const word = ({ u32 }) => u32();
    const twoWords = ({ u32 }) => (BigInt(u32()) << 32n) | BigInt(u32());
    const elements = [
      ...[Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array].map((Type) => [Type, word]),
      [Uint8ClampedArray, ({ u32 }) => u32() % 256],
      [Float16Array, ({ u32 }) => Math.floor(u32() / 2 ** 21) / 2 ** 11],
      [Float32Array, ({ u32 }) => Math.floor(u32() / 2 ** 8) / 2 ** 24],
      [Float64Array, ({ float }) => float()],
      [BigInt64Array, twoWords],
      [BigUint64Array, twoWords],
    ];
    for (const [Type, element] of elements) {
      const [random, model] = [Random.create(8), Random.create(8)];
      const [actual, expected] = [new Type(12), new Type(12)];
      random.fill(actual.subarray(1, 10));
      expected.set(draws(9, () => element(model)), 1);
      assertEquals([...actual, random.u32()], [...expected, model.u32()], Type.name);
    }
  });
});
