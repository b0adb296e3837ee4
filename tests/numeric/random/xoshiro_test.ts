import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { nextWord } from "../../../numeric/random/_xoshiro.ts";
import { draws } from "../../support/distributions.ts";
import { runProgram } from "../../support/process.ts";

describe("nextWord()", () => {
  it("gives the words of the published algorithm", () => {
    const source = Int32Array.of(1, 2, 3, 4);
    assertEquals(draws(5, () => nextWord(source)), [
      11520,
      0,
      5927040,
      70819200,
      2031721883,
    ]);
  });
});

describe("the default generator", () => {
  it("differs from run to run until it is seeded", () => {
    const run = () =>
      runProgram(Deno.execPath(), [
        "eval",
        'import { U64 } from "./mod.ts"; console.log(U64.getRandom())',
      ]).stdout;
    assertMatch(run(), /\d{5}/);
    assert(run() !== run());
  });
});
