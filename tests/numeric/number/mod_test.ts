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
});
