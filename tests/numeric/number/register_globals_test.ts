import * as N from "@plumbline/std/number";
import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { PAIRED, twinName } from "./_twins.ts";

describe("register-globals", () => {
  it("adds every function out of sight, replaces nothing, and is harmless twice", async () => {
    const native = Number.isInteger;
    await import("@plumbline/std/register-globals");
    const { Strict } = Number;
    await import("../../../numeric/number/register_globals.ts?again");
    for (const name of PAIRED) {
      assertStrictEquals(Number[name], name === "isInteger" ? native : N[name]);
      assertStrictEquals(Strict[name], N[twinName(name)]);
    }
    assertStrictEquals(Number.Strict, Strict);
    assertEquals([Object.keys(Number), Object.keys(Strict), Number.isBigInt(1n)], [[], [], true]);
  });
});
