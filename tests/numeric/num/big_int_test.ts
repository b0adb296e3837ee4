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

  it("sqrt() steps up exactly at each square, at every length", () => {
    const check = (root) => {
      const square = root * root;
      assertEquals([square - 1n, square, square + 2n * root].map(B.sqrt), [root - 1n, root, root]);
    };
    for (let bits = 1n; bits < 300n; bits++) {
      for (const step of [-1n, 0n, 1n]) check((1n << bits) + step);
    }
    forAll([fc.bigInt({ min: 1n })], check);
    forAll([fc.noBias(fc.bigInt(2n ** 25n, 2n ** 28n))], check);
    check(3n ** 100_000n);
  });

  it("power() takes any exponent for 0, 1 and -1, and bounds a base beyond the doubles", () => {
    const even = 10n ** 30n;
    assertEquals([0n, 1n, -1n].map((base) => B.power(base, even)), [0n, 1n, 1n]);
    assertEquals(B.power(0n, 0), 1n);
    assertEquals(B.power(-(2n ** 2000n), 500), 1n << 1_000_000n);
    assertThrows(() => B.power(2n ** 2001n, 500), RangeError, "1000000 bits");
    assertThrows(() => B.power(-2n, even), RangeError, "1000000 bits");
  });

  it("from() reads any decimal text that is whole, up to 100,000 digits", () => {
    assertEquals(["-12", "+12", " 007 ", "1.2e3", "5.00"].map(B.from), [-12n, 12n, 7n, 1200n, 5n]);
    assertEquals(B.from("9".repeat(100_000)), 10n ** 100_000n - 1n);
    for (const text of ["", "-", "0x10", "1_000", "1.5", "9".repeat(100_001)]) {
      assertThrows(() => B.from(text), RangeError, "at most 100000 digits");
    }
  });

  it("compare(), isEven() and toNumber() hold at their edges", () => {
    assertEquals([1n, 2n, 3n].map((n) => B.compare(n, 2n)), [-1, 0, 1]);
    assertEquals([-2n, -1n, 0n].map(B.isEven), [true, false, true]);
    assertEquals([2n ** 53n - 1n, 2n ** 53n].map(B.toNumber), [2 ** 53 - 1, 2 ** 53]);
    assertThrows(() => B.toNumber(2n ** 53n + 1n), RangeError, "9007199254740993n");
  });

  it("names the argument and the true cause in a message", () => {
    assertThrows(() => B.from(2 ** 60), RangeError, "is stored as 1152921504606846976");
    assertThrows(() => B.from(1.5), RangeError, "1.5: expected an integer");
    assertThrows(() => B.from(null), TypeError, "a bigint, a number or a string");
    assertThrows(() => B.power(2n, 0.5), RangeError, "raise to the power 0.5");
    assertThrows(() => B.power(2, 0n), TypeError, "a bigint");
  });
});
