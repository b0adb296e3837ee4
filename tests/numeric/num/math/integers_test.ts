import { Num } from "@plumbline/std";
import { assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { anyBits, forAll } from "../../../support/property.ts";
import { assertSame } from "../../../support/same.ts";

describe("Num's integer functions", () => {
  it("gcd() and lcm() agree with a search", () => {
    forAll([fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1, max: 200 })], (a, b) => {
      let divisor = b;
      while (a % divisor || b % divisor) divisor--;
      assertSame([Num.gcd(a, b), Num.lcm(a, b)], [divisor, Math.abs(a * b) / divisor]);
    });
    assertSame([Num.gcd(0, -0), Num.lcm(0, 0), Num.lcm(5, 0)], [0, 0, 0]);
    assertThrows(() => Num.lcm(2 ** 52, 3), RangeError, "9007199254740991");
  });

  it("throw RangeError for a value that breaks a constraint", () => {
    assertThrows(() => Num.gcd(1.5, 2), RangeError, "Cannot");
    assertThrows(() => Num.lcm(2, 0.5), RangeError, "Cannot");
  });

  it("gcd() agrees with bigints on integers of every size", () => {
    const integer = fc.oneof(fc.integer(), fc.maxSafeInteger(), anyBits.map(Math.trunc));
    forAll([integer, integer], (a, b) => {
      let [divisor, rest] = [a, b].map((n) => BigInt(Math.abs(n)));
      while (rest) [divisor, rest] = [rest, divisor % rest];
      assertStrictEquals(Num.gcd(a, b), Number(divisor));
    });
  });
});
