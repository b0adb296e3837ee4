import { describe, it } from "@std/testing/bdd";
import * as adapter from "./assert.ts";

const throwing = () => {
  throw new RangeError("too big");
};

const CASES = {
  assert: { passes: [[1]], fails: [[0], [null, "why"]] },
  assertEquals: {
    passes: [[{ a: [NaN] }, { a: [NaN] }]],
    fails: [[1, "1"], [{ a: 1 }, { a: 2 }, "why"]],
  },
  assertStrictEquals: { passes: [[NaN, NaN]], fails: [[0, -0], [{}, {}, "why"]] },
  assertMatch: { passes: [["abc", /b/]], fails: [["abc", /x/]] },
  assertStringIncludes: { passes: [["abc", "bc"]], fails: [["abc", "cb"]] },
  assertThrows: {
    passes: [[throwing, RangeError, "big"]],
    fails: [[() => {}, Error], [throwing, TypeError], [throwing, RangeError, "small"]],
  },
};

describe("the assertion adapter", () => {
  for (const [name, assertion] of Object.entries(adapter)) {
    it(`${name}() can pass and can fail`, () => {
      for (const args of CASES[name].passes) assertion(...args);
      for (const args of CASES[name].fails) {
        try {
          assertion(...args);
        } catch {
          continue;
        }
        throw new Error(`${name} passed for ${args}`);
      }
    });
  }
});
