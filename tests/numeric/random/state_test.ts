import { Random } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { writeState } from "../../../numeric/random/_state.ts";
import { CALLS } from "../../consumers/fixtures/random_runs.mjs";
import { draws } from "../../support/distributions.ts";
import { forAll } from "../../support/property.ts";

// From a separate Python program of the format. Every release must read and write these.
const OF_SEED_42 = "xoshiro128ss.v1.2feb6e95bdd73226b266f10328efe333.2e2f35ef";
const OF_1_2_3_4 = "xoshiro128ss.v1.00000001000000020000000300000004.cec24180";
const OF_ZEROS = "xoshiro128ss.v1.00000000000000000000000000000000.faea05aa";

describe("a saved state", () => {
  it("has the pinned format", () => {
    assertEquals(Random.create(42).state(), OF_SEED_42);
    assertEquals(JSON.stringify([Random.create(42)]), `["${OF_SEED_42}"]`);
    assertEquals(draws(2, Random.restore(OF_SEED_42).u32), [1776835114, 4165204688]);
    assertEquals(draws(3, Random.restore(OF_1_2_3_4).u32), [11520, 0, 5927040]);
  });

  it("goes on exactly after any methods, through JSON", () => {
    const calls = fc.array(fc.constantFrom(...Object.values(CALLS)), { minLength: 1 });
    forAll([fc.string(), calls, calls], (seed, before, after) => {
      const random = Random.create(seed);
      for (const call of before) call(random);
      const restored = Random.restore(JSON.parse(JSON.stringify({ random })).random);
      assertEquals(after.map((call) => call(restored)), after.map((call) => call(random)));
      assertEquals(restored.state(), random.state());
    }, 1000);
  });

  it("is refused with any one character changed, dropped or added", () => {
    for (let i = 0; i <= OF_SEED_42.length; i++) {
      const [head, tail] = [OF_SEED_42.slice(0, i), OF_SEED_42.slice(i)];
      const damaged = [..."0123456789abcdefAF-x .\n"]
        .flatMap((char) => [head + char + tail, head + char + tail.slice(1)]);
      for (const state of [...damaged, head, head + tail.slice(1)]) {
        if (state !== OF_SEED_42) assertThrows(() => Random.restore(state), RangeError);
      }
    }
  });

  it("is refused with its cause", () => {
    assertThrows(() => Random.restore(OF_ZEROS), RangeError, "damaged");
    assertThrows(() => Random.restore(OF_SEED_42.slice(0, -1)), RangeError, "damaged");
    assertThrows(() => Random.restore(OF_SEED_42.replace("v1", "v2")), RangeError, "starts with");
    for (const state of [undefined, 42, Random.create(42)]) {
      assertThrows(() => Random.restore(state), TypeError, "a stream's state");
    }
  });

  it("may have three words of 0", () => {
    for (let i = 0; i < 4; i++) {
      const state = writeState(new Int32Array(4).with(i, 1));
      assertEquals(Random.restore(state).state(), state);
    }
  });
});
