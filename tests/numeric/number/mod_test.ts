import * as N from "@plumbline/std/number";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { PAIRED, twinName } from "./_twins.ts";

const FOLDER = new URL("./", import.meta.url);

function testedNames() {
  return [...Deno.readDirSync(FOLDER)].flatMap(({ name }) => {
    const source = Deno.readTextFileSync(new URL(name, FOLDER));
    return [...source.matchAll(/^describeTwins\(\s*"(\w+)"/gm)].map(([, tested]) => tested);
  });
}

describe("the lenient/strict family", () => {
  it("has a twin and a table of calls for each function", () => {
    const names = testedNames().flatMap((name) => [name, twinName(name)]);
    assertEquals(Object.keys(N).sort(), [...names, "isNumber", "isBigInt"].sort());
    assertEquals(PAIRED.length, names.length / 2);
  });

  it("names the parameter", () => {
    assertThrows(
      () => N.strictCeil(10.5, 0),
      RangeError,
      "Cannot call strictCeil with step 0: expected a finite number above 0",
    );
  });

  it("names a later parameter, and takes a number where another kind belongs as a wrong kind", () => {
    assertThrows(() => N.strictClamp(1, 5, 2), RangeError, "with max 2");
    assertThrows(() => N.strictIsBetween(1, 0, 2, 1), TypeError, "with inclusive 1");
    assertThrows(() => N.strictIsIn(1, 1), TypeError, "with list 1");
  });

  it("ignores arguments past the last parameter", () => {
    assertEquals([1.5, 2.5].map(N.toFinancial), ["1.50", "2.50"]);
    assertEquals([3, 4, 5].filter(N.strictIsOdd), [3, 5]);
  });
});
