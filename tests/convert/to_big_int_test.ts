import { toBigInt } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../support/property.ts";

describe("toBigInt()", () => {
  it("is exact or null", () => {
    forAll(
      [fc.bigInt()],
      (n) =>
        assertEquals([toBigInt(` ${n} `), toBigInt(`${n}.0`), toBigInt(`${n}e2`), toBigInt(n)], [
          n,
          n,
          n * 100n,
          n,
        ]),
    );
    assertEquals([true, 1e21, "1e99999"].map(toBigInt), [1n, 10n ** 21n, 10n ** 99999n]);
    for (const input of ["1.5", 1.5, "", "0x10", "1e100000", 1e23, null, Symbol()]) {
      assertEquals(toBigInt(input), null);
    }
  });

  it("takes up to 100,000 digits, not counting leading zeros", () => {
    assertEquals(toBigInt("9".repeat(1e5)), 10n ** 100_000n - 1n);
    assertEquals([toBigInt("9".repeat(1e5 + 1)), toBigInt("9".repeat(1e7))], [null, null]);
    assertEquals(toBigInt("0".repeat(1e7)), 0n);
  });
});
