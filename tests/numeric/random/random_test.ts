import { F32, Obj, Random, U32, U64, U8 } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { writeState } from "../../../numeric/random/_state.ts";
import { longRuns } from "../../consumers/fixtures/random_runs.mjs";
import PINNED from "../../consumers/fixtures/random_runs.json" with { type: "json" };
import { assertCountsFit, draws } from "../../support/distributions.ts";

describe("Random", () => {
  // The expected values come from a separate C program of the published algorithms. They are a
  // format: no release may change them.
  it("gives the pinned sequences", () => {
    const words = [1776835114, 4165204688, 17111135, 2317295270];
    assertEquals(draws(4, Random.create(42).u32), words);
    assertEquals([...Random.create(42).fill(new Uint32Array(4))], words);
    assertEquals(Random.create(-1).u32(), 477689756);
    const random = Random.create(42);
    assertEquals([random.float(), random.int(1, 7), random.int(0, 1e12)], [
      0.41370199670185492,
      6,
      719632806569,
    ]);
    assertEquals(Random.create(42).shuffle([0, 1, 2, 3, 4]), [1, 3, 2, 0, 4]);
    Random.seed(42);
    assertEquals(
      [U8.getRandom(), F32.getRandom(), U64.getRandom()],
      [words[0] % 256, (words[1] >>> 8) / 2 ** 24, BigInt(words[2]) << 32n | BigInt(words[3])],
    );
  });

  it("gives the pinned long runs, without the functions that engines round differently", () => {
    const inexact = /^(a?(sin|cos|tan)h?|atan2|log.*|exp.*|pow|cbrt|hypot|random)$/;
    const originals = Object.getOwnPropertyNames(Math).filter((name) => inexact.test(name))
      .map((name) => [name, Math[name]]);
    try {
      for (const [name] of originals) Math[name] = undefined;
      assertEquals(longRuns(), PINNED);
    } finally {
      Object.assign(Math, Object.fromEntries(originals));
    }
  });

  it("seeds the default generator with a string", () => {
    Random.seed("plumbline");
    assertEquals(U32.getRandom(), Random.create("plumbline").u32());
  });

  it("chance() is true as often as it is told, and always or never at the ends", () => {
    const { chance } = Random.create("chance");
    const hits = (p) => draws(100_000, () => chance(p)).filter((hit) => hit === true).length;
    for (const p of [0.001, 0.3, 0.999]) {
      const count = hits(p);
      assertCountsFit([count, 100_000 - count], [p, 1 - p]);
    }
    assertEquals([hits(0), hits(1)], [0, 100_000]);
  });

  it("chance(0) is false even when the stream's next float is 0", () => {
    // The generator's first two words come from the state's second word, and its first three.
    const state = writeState(Int32Array.of(1, 0, 1, 0));
    assertEquals([Random.restore(state).float(), Random.restore(state).chance(0)], [0, false]);
  });

  it("refuses faulty arguments", () => {
    assertThrows(() => Random.create(1.5), RangeError, "a safe integer");
    assertThrows(() => Random.seed(1n), TypeError);
    assertThrows(() => Random.create(1).int(5, 5), RangeError);
    assertThrows(() => Random.create(1).fill([1]), TypeError, "a typed array");
    assertThrows(() => Random.create(1).shuffle("abc"), TypeError, "an array");
  });

  it("refuses a bad parameter with its cause, and leaves the stream where it was", () => {
    const refusals = [
      ["uniform", [2, 1], RangeError, "above 2"],
      ["uniform", [-Infinity, 0], RangeError, "from -Infinity: expected a finite number"],
      ["uniform", [0, NaN], RangeError, "below NaN"],
      ["uniform", [0], TypeError, "below undefined"],
      ["chance", [1.01], RangeError, "probability 1.01: expected a number from 0 to 1"],
      ["chance", [-0.01], RangeError, "probability"],
      ["chance", [NaN], RangeError, "probability"],
      ["chance", ["0.5"], TypeError, "probability"],
      ["normal", [NaN], RangeError, "mean NaN"],
      ["normal", [null], TypeError, "mean null"],
      ["normal", [0, -1], RangeError, "deviation -1: expected a finite number, 0 or more"],
      ["normal", [0, Infinity], RangeError, "deviation"],
      ["logNormal", [Infinity], RangeError, "mu Infinity"],
      ["logNormal", [0, -1], RangeError, "sigma -1"],
      ["logNormal", ["1"], TypeError, 'mu "1"'],
      ["beta", [0, 1], RangeError, "shape 0"],
      ["beta", [1, Infinity], RangeError, "shape Infinity"],
      ["beta", [1], TypeError, "shape undefined"],
      ["triangular", [0, 3, 2], RangeError, "mode 3: expected a number from 0 to 2"],
      ["triangular", [0, -1, 2], RangeError, "mode -1"],
      ["triangular", [0, NaN, 2], RangeError, "mode NaN"],
      ["triangular", [2, 1, 0], RangeError, "up to 0: expected a number from 2 up"],
      ["triangular", [-Infinity, 0, 1], RangeError, "from -Infinity"],
      ["triangular", [0, 1], TypeError, "up to undefined"],
      ["shuffle", [Object.freeze([1, 2, 3])], TypeError, "not frozen or read-only"],
      ["shuffle", [Object.seal(Array(3))], TypeError, "not frozen or read-only"],
      ["exponential", [0], RangeError, "rate 0: expected a finite number above 0"],
      ["exponential", [Infinity], RangeError, "rate"],
      ["gamma", [0], RangeError, "shape 0"],
      ["gamma", [], TypeError, "shape undefined"],
      ["gamma", [1, -1], RangeError, "scale -1"],
      ["poisson", [-1], RangeError, "mean -1"],
      ["poisson", [Infinity], RangeError, "mean"],
      ["poisson", [3n], TypeError, "mean 3n"],
      ["binomial", [1.5, 0.5], RangeError, "trials of 1.5"],
      ["binomial", [-1, 0.5], RangeError, "trials"],
      ["binomial", [2 ** 53, 0.5], RangeError, "trials"],
      ["binomial", [5, 2], RangeError, "probability 2"],
      ["pick", [[]], RangeError, "at least one item"],
      ["pick", ["abc"], TypeError, "an array"],
      ["pick", [new Set([1])], TypeError, "an array"],
      ["pick", [null], TypeError, "an array"],
      ["pick", [{ length: -1 }], TypeError, "an array"],
      ["sample", [[1, 2], 3], RangeError, "a sample of 3: expected an integer from 0 to 2"],
      ["sample", [[1, 2], -1], RangeError, "a sample of -1"],
      ["sample", [[1, 2]], TypeError, "a sample of undefined"],
      ["sample", ["ab", 1], TypeError, "an array"],
      ["sample", [[1, 2], 2, [1, 0]], RangeError, "at most 1, the count of weights above 0"],
      ["sample", [[1, 2], 0.5, [1, 1]], RangeError, "a sample of 0.5"],
      ["sample", [[1, 2], 1, [1]], RangeError, "expected 2, one for each item"],
      ["sample", [[1, 2], 1, [1, -1]], RangeError, "weight -1"],
      ["sample", [[1, 2], 1, [1, NaN]], RangeError, "weight NaN"],
      ["sample", [[1, 2], 1, null], TypeError, "an array"],
      ["sample", ["ab", 1, [1, 1]], TypeError, "an array"],
      ["weighted", [[1, 2], [1]], RangeError, "expected 2, one for each item"],
      ["weighted", [[1], [1, 1]], RangeError, "expected 1, one for each item"],
      ["weighted", [[1, 2], [0, 0]], RangeError, "at least one above 0"],
      ["weighted", [[], []], RangeError, "at least one above 0"],
      ["weighted", [[1, 2], [2, -1]], RangeError, "weight -1"],
      ["weighted", [[1, 2], [1, NaN]], RangeError, "weight NaN"],
      ["weighted", [[1, 2], [1, Infinity]], RangeError, "weight Infinity"],
      ["weighted", [[1, 2], [1, "1"]], TypeError, 'weight "1"'],
      ["weighted", [[1, 2]], TypeError, "an array"],
      ["weighted", ["ab", [1, 1]], TypeError, "an array"],
    ];
    const random = Random.create(1);
    for (const [method, args, Class, message] of refusals) {
      assertThrows(() => random[method](...args), Class, message);
      assertEquals(random.state(), Random.create(1).state(), method);
    }
  });
});

describe("Obj.clone of a stream", () => {
  it("is a twin that draws the same and leaves the original alone", () => {
    const random = Random.create(5);
    random.normal();
    const before = random.state();
    const twin = Obj.clone({ random }).random;
    const drawn = draws(5, twin.normal);
    assertEquals(random.state(), before);
    assertEquals(draws(5, random.normal), drawn);
  });

  it("keeps what a caller has spread beside the stream's methods", () => {
    const copy = Obj.clone({ ...Random.create(5), name: "dice" });
    assert(copy.name === "dice" && copy.int(1, 2) === 1);
  });
});
