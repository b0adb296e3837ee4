import { Random } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { stir } from "../../../numeric/random/_seed.ts";
import { assertEven, draws } from "../../support/distributions.ts";

/** Checks the first words of a row of streams: each alone, and each beside the one before. */
function assertUnrelated(streams) {
  const words = streams.map(({ u32 }) => draws(4, u32));
  for (const shift of [0, 14, 28]) {
    for (const turn of [0, 3]) {
      const nibbles = words.map((row) => (row[turn] >>> shift) & 15);
      let i = 0;
      assertEven(() => nibbles[i++] * 16 + nibbles[i++], 256, streams.length >> 1);
    }
  }
}

// The pinned values come from a separate Python program of the format. No release may change them.
describe("a string seed", () => {
  it("gives the pinned sequences", () => {
    assertEquals(
      ["", "42", "plumbline", "é😀\ud800"].map((seed) => draws(2, Random.create(seed).u32)),
      [
        [811904407, 159133093],
        [1256511909, 1413119010],
        [2464677105, 1980934979],
        [2660584076, 2716827499],
      ],
    );
  });

  it("counts every unit, its place and the length", () => {
    const long = "x".repeat(100_000);
    const seeds = [0, "0", "", "\0", "\0\0", "a", "a\0", "\0a", "aa", "ab", "ba", "A", "\u0161"];
    seeds.push("\ud800", "\ud801", "\ufffd", long + "a", long + "b", "a" + long, "b" + long);
    assertEquals(new Set(seeds.map((seed) => Random.create(seed).state())).size, seeds.length);
  });

  it("gives unrelated streams for names that differ in one digit", () => {
    assertUnrelated(Array.from({ length: 20_000 }, (_, i) => Random.create(`trial ${i}`)));
  });

  it("is the only other kind of seed", () => {
    for (const seed of [undefined, null, 1n, ["a"], Object("a")]) {
      assertThrows(() => Random.create(seed), TypeError, "a safe integer or a string");
    }
  });
});

describe("fork()", () => {
  it("gives the pinned sequence, and takes four words from its parent", () => {
    const parent = Random.create(42);
    assertEquals([...draws(2, parent.fork().u32), parent.u32()], [
      1928247425,
      1284910063,
      2792088233,
    ]);
  });

  it("is unrelated to its siblings, its parent and its own forks", () => {
    assertUnrelated(draws(20_000, Random.create("siblings").fork));
    const line = [Random.create("line")];
    while (line.length < 20_000) line.push(line.at(-1).fork());
    assertUnrelated(line);
  });

  it("is unrelated to what its parent would have drawn", () => {
    const parent = Random.create("before");
    assertUnrelated(draws(10_000, () => [Random.restore(parent.state()), parent.fork()]).flat());
  });

  it("shares no draw with any other stream of a tree", () => {
    const tree = [Random.create("tree")];
    for (let i = 0; tree.length < 3000; i++) tree.push(...draws(3, tree[i].fork));
    // Streams that overlap an odd number of words apart would give different floats.
    const pairs = tree.flatMap(({ u32 }) => {
      const words = draws(101, u32);
      return words.slice(1).map((word, i) => (words[i] >>> 11) * 2 ** 32 + word);
    });
    assertEquals(new Set(pairs).size, pairs.length);
  });

  it("works from the one state whose words stir to zeros", () => {
    const parent = Random.restore("xoshiro128ss.v1.d8495245b971f6703daffb9f4ef0ce08.e2e6c03b");
    assertEquals(parent.fork().state(), Random.create("").state());
  });
});

describe("stir()", () => {
  it("changes each bit half the time when any one bit is changed", () => {
    const { fill } = Random.create("stir");
    const rounds = 400;
    for (let bit = 0; bit < 128; bit++) {
      const changes = Array(128).fill(0);
      for (let round = 0; round < rounds; round++) {
        // Nearly all zeros, as the words of a short string are.
        const words = fill(new Int32Array(4)).map((word) => word & 0x1f);
        const other = words.slice();
        other[bit >> 5] ^= 1 << bit;
        stir(words);
        stir(other);
        for (let i = 0; i < 128; i++) changes[i] += ((words[i >> 5] ^ other[i >> 5]) >>> i) & 1;
      }
      // Five and a half deviations.
      assert(changes.every((count) => Math.abs(count - rounds / 2) < 55), `bit ${bit}`);
    }
  });
});
