import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";

const B = Num.BigInt;
const term = fc.oneof(fc.bigInt(-30n, 30n), fc.bigInt());

describe("Num.BigInt", () => {
  it("agrees with the engine's operators", () => {
    forAll([term, term.filter(Boolean), fc.nat(40)], (a, b, n) => {
      const size = b < 0n ? -b : b;
      assertEquals([B.add, B.subtract, B.multiply, B.divide, B.remainder].map((f) => f(a, b)), [
        a + b,
        a - b,
        a * b,
        a / b,
        a % b,
      ]);
      assertEquals([B.mod(a, b), B.power(a, n)], [(a % size + size) % size, a ** BigInt(n)]);
      assertEquals(B.modPow(a, n, b), (a ** BigInt(n) % size + size) % size);
      assertEquals(B.gcd(a, b) * B.lcm(a, b), B.abs(a * b));
      assert(B.sqrt(size) ** 2n <= size && (B.sqrt(size) + 1n) ** 2n > size);
      assertEquals([B.isOdd(a), B.from(B.toString(a))], [(a & 1n) === 1n, a]);
    });
    assertEquals(
      [B.sqrt(0n), B.lcm(0n, 0n), B.power(-1n, 10n ** 30n + 1n), B.toNumber(2n ** 60n)],
      [0n, 0n, -1n, 2 ** 60],
    );
  });

  it("refuses what has no exact value", () => {
    for (
      const make of [
        () => B.from(1.5),
        () => B.from("x"),
        () => B.divide(1n, 0n),
        () => B.power(2n, -1n),
        () => B.sqrt(-1n),
        () => B.toNumber(10n ** 400n),
        () => B.toString(1n, 37),
      ]
    ) {
      assertThrows(make, RangeError, "Cannot");
    }
    assertEquals(B.power(2n, 1_000_000), 1n << 1_000_000n);
    assertThrows(() => B.power(2n, 1_000_001), RangeError, "1000000 bits");
    assertThrows(() => B.add(1, 2), TypeError, "a bigint");
  });
});
