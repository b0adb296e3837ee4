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

  it("refuses at its limits", () => {
    assertThrows(() => Prime.nth(1e9), RangeError, "10000000");
    assertThrows(() => Prime.is(2n ** 64n + 13n), RangeError, "2 ** 64");
    assertThrows(() => Prime.next(2 ** 53 - 111), RangeError, "9007199254740881");
    assertThrows(() => Prime.prev(1e300), RangeError);
    assertThrows(() => Prime.factorize(0), RangeError);
  });
});
