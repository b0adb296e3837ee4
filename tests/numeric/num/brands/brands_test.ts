import { Num } from "@plumbline/std";
import { assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertSame } from "../../../support/same.ts";

const SAMPLES = [-Infinity, -3, -2, -0.5, -0, 0, 0.5, 1, 2, 3, 2 ** 53, Infinity, NaN];
const FINITE = SAMPLES.slice(1, -2);
const MEMBERS = {
  Positive: [0.5, 1, 2, 3, 2 ** 53, Infinity],
  Negative: [-Infinity, -3, -2, -0.5],
  NonNegative: [-0, 0, 0.5, 1, 2, 3, 2 ** 53, Infinity],
  NonPositive: [-Infinity, -3, -2, -0.5, -0, 0],
  NonZero: [-Infinity, -3, -2, -0.5, 0.5, 1, 2, 3, 2 ** 53, Infinity],
  Zero: [-0, 0],
  Finite: FINITE,
  Int: [-3, -2, -0, 0, 1, 2, 3, 2 ** 53],
  SafeInt: [-3, -2, -0, 0, 1, 2, 3],
  Float: [-0.5, 0.5],
  Natural: [1, 2, 3, 2 ** 53],
  Whole: [-0, 0, 1, 2, 3, 2 ** 53],
  Even: [-2, -0, 0, 2, 2 ** 53],
  Odd: [-3, 1, 3],
  Prime: [2, 3],
  Percentage: [-0, 0, 0.5, 1],
  Degrees: FINITE,
  Radians: FINITE,
};

describe("the brands", () => {
  for (const [name, members] of Object.entries(MEMBERS)) {
    it(`${name} holds just its members`, () => {
      const { is, from, tryFrom } = Num[name];
      assertSame([...SAMPLES, "2", null].filter((value) => is(value)), members);
      for (const value of SAMPLES) {
        assertStrictEquals(tryFrom(value), members.includes(value) ? value : null);
        if (members.includes(value)) assertStrictEquals(from(value), value);
        else assertThrows(() => from(value), RangeError, `${value}: expected`);
      }
      assertThrows(() => from("2"), TypeError);
    });
  }
});
