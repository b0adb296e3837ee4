import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll } from "../../support/property.ts";
import { itWithVectors } from "../../support/vectors.ts";

const { Prime } = Num;
const LIMIT = 1_000_000;
const composite = new Uint8Array(LIMIT).fill(1, 0, 2);
for (let n = 2; n * n < LIMIT; n++) for (let m = n * n; m < LIMIT; m += n) composite[m] = 1;
const PRIMES = [...composite.keys()].filter((n) => !composite[n]);

const hasNoDivisor = (n) => PRIMES.every((p) => p * p > n || n % p !== 0);

describe("Num.Prime", () => {
  it("is() agrees with a sieve below a million, and with trial division above", () => {
    assertEquals([...composite.keys()].filter((n) => Prime.is(n)), PRIMES);
    forAll(
      [fc.integer({ min: 2 ** 24 - 100, max: 1e12 })],
      (n) => assertEquals(Prime.is(n), hasNoDivisor(n)),
    );
    // Each divides one of the test's bases.
    assertEquals(
      [299210837, 407521].map((n) => Prime.is(n)),
      [299210837, 407521].map(hasNoDivisor),
    );
  });

  itWithVectors("is() sees through pseudoprimes", "primes.tsv", 231, (n, isPrime) => {
    assertEquals(Prime.is(BigInt(n)), isPrime === "true", n);
    if (Number.isSafeInteger(Number(n))) assertEquals(Prime.is(Number(n)), isPrime === "true", n);
  });

  it("next(), prev() and nth() agree with the sieve", () => {
    for (let i = 0; i < 300; i++) assertEquals(Prime.nth(i + 1), PRIMES[i]);
    forAll([fc.integer({ min: 1, max: PRIMES.length - 2 })], (i) => {
      assertEquals(
        [Prime.prev(PRIMES[i]), Prime.nth(i + 1), Prime.next(PRIMES[i])],
        PRIMES.slice(i - 1, i + 2),
      );
    }, 50);
    assertEquals([Prime.next(-5), Prime.prev(2), Prime.prev(2.5), Prime.prev(2 ** 53)], [
      2,
      null,
      2,
      2 ** 53 - 111,
    ]);
    assertEquals(Prime.nth(1e6), 15_485_863);
  });

  it("factorize() gives rising primes whose product is the number", () => {
    const hard = [
      1,
      94906249 * 94906247,
      94906249 ** 2,
      1009 ** 5,
      1009 * 1013,
      2 ** 52,
      2 ** 53 - 1,
    ];
    const prime = fc.constantFrom(...PRIMES.slice(168, 400));
    const near = fc.tuple(prime, prime).map(([p, q]) => p * q);
    forAll([fc.oneof(fc.constantFrom(...hard), near, fc.maxSafeNat().filter(Boolean))], (n) => {
      const factors = [...Prime.factorize(n)];
      assertEquals(
        factors.reduce((product, [p, power]) => product * BigInt(p) ** BigInt(power), 1n),
        BigInt(n),
      );
      assert(factors.every(([p], i) => hasNoDivisor(p) && (i === 0 || p > factors[i - 1][0])));
    }, 300);
  });

  it("is() agrees with trial division where it changes its method, for bigints too", () => {
    for (let n = 2 ** 30 - 200; n < 2 ** 30 + 200; n++) {
      assertEquals([Prime.is(n), Prime.is(BigInt(n))], [hasNoDivisor(n), hasNoDivisor(n)], `${n}`);
    }
    // The primes on both sides of 2 ** 15, multiplied.
    assertEquals([32_749 ** 2, 32_749 * 32_771, 32_771 ** 2].some((n) => Prime.is(n)), false);
    const primesNear = (edge, from, to) =>
      Array.from({ length: to - from + 1 }, (_, i) => from + i)
        .filter((offset) => Prime.is(edge + BigInt(offset)));
    assertEquals(primesNear(2n ** 53n, -120, 20), [-111, 5]);
    assertEquals(primesNear(2n ** 64n, -100, 0), [-95, -83, -59]);
  });

  it("is() is false for whatever is no whole number from 2 up", () => {
    const others = [-7, -7n, -(2n ** 70n), 7.5, NaN, Infinity, 2 ** 53 + 6, "7", null];
    assertEquals(others.filter(Prime.is), []);
    assertEquals([7, 9, 7n].map(Prime.tryFrom), [7, null, null]);
    assertEquals(Prime.from(7), 7);
  });

  it("nth() loses no prime between two segments of its sieve", () => {
    for (const end of [2 ** 17, 2 ** 18, 3 * 2 ** 17]) {
      const first = PRIMES.findIndex((prime) => prime > end);
      for (let i = first - 2; i < first + 2; i++) assertEquals(Prime.nth(i + 1), PRIMES[i]);
    }
  });

  it("factorize() orders and counts factors that are too large for trial division", () => {
    const prime = fc.constantFrom(...PRIMES.filter((p) => p > 32_700 && p < 33_100), 200_003);
    forAll([prime, prime, fc.oneof(prime, fc.constant(2))], (...primes) => {
      const expected = new Map();
      for (const p of primes.sort((a, b) => a - b)) expected.set(p, (expected.get(p) ?? 0) + 1);
      assertEquals([...Prime.factorize(primes[0] * primes[1] * primes[2])], [...expected]);
    }, 300);
  });

  it("refuses at its limits", () => {
    assertThrows(() => Prime.nth(1e9), RangeError, "10000000");
    assertThrows(() => Prime.is(2n ** 64n + 13n), RangeError, "2 ** 64");
    assertThrows(() => Prime.next(2 ** 53 - 111), RangeError, "9007199254740881");
    assertThrows(() => Prime.prev(1e300), RangeError);
    assertThrows(() => Prime.factorize(0), RangeError);
  });
});
