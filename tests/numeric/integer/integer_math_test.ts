import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { halve } from "../../../numeric/integer/_half_gcd.ts";
import { greatestCommonDivisor } from "../../../numeric/integer/_integer_math.ts";
import { forAll } from "../../support/property.ts";
import { leapsOf } from "./_leaps.ts";

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

const ofBits = (max) =>
  fc.noBias(fc.integer({ min: 1, max })).chain((bits) =>
    fc.noBias(fc.bigInt(0n, 1n << BigInt(bits)))
  );

/** The coprime pair on which Euclid's algorithm finds these quotients. */
const pairWith = (quotients) => quotients.reduce(([a, b], q) => [q * a + b, a], [1n, 0n]);

describe("greatestCommonDivisor()", () => {
  it("agrees with Euclid on both sides of 31 and of 53 bits", () => {
    const edges = [0n, 2n ** 31n, 2n ** 32n, 2n ** 53n]
      .flatMap((edge) => [-2n, -1n, 0n, 1n, 2n].flatMap((step) => [edge + step, -edge - step]));
    const integer = fc.oneof(fc.constantFrom(...edges), ofBits(70));
    forAll([integer, integer, fc.constantFrom(1n, 1n, 6n, 2n ** 31n - 1n)], (x, y, factor) => {
      const [a, b] = [x * factor, y * factor];
      assertEquals(greatestCommonDivisor(a, b), euclid(a, b));
      const expected = euclid(BigInt(Number(a)), BigInt(Number(b)));
      assertEquals(greatestCommonDivisor(Number(a), Number(b)), Number(expected));
    }, 3000);
  });

  it("agrees with Euclid on long terms of unequal lengths", () => {
    forAll([ofBits(6000), ofBits(6000), ofBits(3000)], (a, b, factor) => {
      assertEquals(greatestCommonDivisor(a * factor, -b * factor), euclid(a, b) * factor);
    }, 60);
  });

  it("finds the factor behind runs of the smallest quotients, and behind huge ones", () => {
    const run = fc.oneof(
      fc.nat(3000).map((count) => Array(count).fill(1n)),
      ofBits(4000).map((quotient) => [quotient + 1n]),
      fc.nat(4000).map((bits) => [1n << BigInt(bits)]),
    );
    forAll([fc.array(run, { maxLength: 6 }), ofBits(2500)], (runs, factor) => {
      const [a, b] = pairWith(runs.flat());
      assertEquals(greatestCommonDivisor(a * factor, b * factor), factor);
    }, 60);
  });

  it("takes terms of 100,000 digits in leaps, whose total length is far from quadratic", () => {
    const bitsLeapt = (scale) =>
      leapsOf(() => {
        const factor = 11n ** (500n * scale);
        const [a, b] = [3n ** (20_000n * scale), 7n ** (11_000n * scale)];
        assertEquals(greatestCommonDivisor(a * factor, b * factor), factor);
      }).reduce((sum, bits) => sum + bits, 0);
    const [short, long] = [bitsLeapt(1n), bitsLeapt(10n)];
    assert(short > 30_000 && long < 20 * short, `${short} and ${long} bits`);
  });
});

describe("halve()", () => {
  it("gives ordered combinations of its arguments, the smaller of half the length", () => {
    forAll([ofBits(5000), ofBits(5000)], (b, excess) => {
      const a = b + excess;
      const [larger, smaller] = halve(a, b);
      for (const { value, ofA, ofB } of [larger, smaller]) assertEquals(value, ofA * a + ofB * b);
      assert(larger.value >= smaller.value && smaller.value >= 0n);
      assert(smaller.value ** 2n <= 2n * a);
    }, 60);
  });
});
