import { Num } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, MODES } from "../../support/oracle.ts";
import { anyBits, finite, forAll, shortDecimal } from "../../support/property.ts";
import { leapsOf } from "../integer/_leaps.ts";

const R = Num.Ratio;
const term = fc.oneof(fc.bigInt(-30n, 30n), fc.bigInt());
const ratio = fc.tuple(term, term.filter(Boolean)).map(([p, q]) => R.from(p, q));
const ZERO = R.from(0);
const ONE = R.from(1);

/** Lowest terms by the schoolbook, for a denominator other than 0. */
function lowest(p, q) {
  let [a, b] = [p, q];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = (a < 0n) === (q < 0n) ? a : -a;
  return { numerator: p / divisor, denominator: q / divisor };
}

describe("Num.Ratio", () => {
  it("obeys the field laws", () => {
    forAll([ratio, ratio, ratio], (a, b, c) => {
      for (const op of [R.add, R.multiply]) {
        assertEquals(op(a, b), op(b, a));
        assertEquals(op(op(a, b), c), op(a, op(b, c)));
        assert(R.is(op(a, b)) && Object.isFrozen(op(a, b)));
      }
      assertEquals(R.multiply(a, R.add(b, c)), R.add(R.multiply(a, b), R.multiply(a, c)));
      assertEquals([
        R.add(a, ZERO),
        R.multiply(a, ONE),
        R.add(a, R.negate(a)),
        R.add(R.subtract(a, b), b),
      ], [a, a, ZERO, a]);
      if (b.numerator) {
        assertEquals([R.multiply(b, R.reciprocal(b)), R.multiply(R.divide(a, b), b)], [ONE, a]);
      }
      assertEquals(R.power(a, 3), R.multiply(a, R.multiply(a, a)));
      assertEquals(R.compare(a, b), Math.sign(Number(R.subtract(a, b).numerator)));
      const { whole, fraction } = R.toMixedNumber(a);
      assertEquals([R.add(R.from(whole), fraction), R.compare(R.abs(fraction), ONE)], [a, -1]);
      assertEquals(R.parse(R.toString(a)), a);
    });
  });

  it("fromDecimal() is exact, and toDecimal() undoes it", () => {
    assertEquals(R.fromDecimal(2500000.01), { numerator: 250000001n, denominator: 100n });
    forAll([fc.oneof(anyBits, finite)], (x) => assertEquals(R.toDecimal(R.fromDecimal(x)), x + 0));
  });

  it("fromDecimal() with a limit is as close as a search finds", () => {
    forAll([shortDecimal, fc.integer({ min: 1, max: 40 })], (x, limit) => {
      const { numerator, denominator } = R.fromDecimal(x, limit);
      const D = Decimal.clone({ precision: 60 });
      const error = D.div(String(numerator), String(denominator)).minus(x).abs();
      assert(denominator <= limit);
      for (let q = 1; q <= limit; q++) {
        assert(error.lte(D.mul(x, q).round().div(q).minus(x).abs().plus(1e-40)));
      }
    }, 200);
  });

  it("toDecimal() rounds correctly, for huge terms and at both ends of the doubles", () => {
    const huge = fc.tuple(fc.bigInt(1n, 2n ** 70n), fc.bigInt(0n, 1150n)).map(([n, shift]) =>
      n << shift
    );
    forAll(
      [huge, huge],
      (p, q) =>
        assertEquals(R.toDecimal(R.from(p, q)), Decimal.div(String(p), String(q)).toNumber()),
    );
    const ties = [[2n ** 53n + 1n, 1n], [2n ** 53n + 3n, 1n], [1n, 2n ** 1075n], [3n, 2n ** 1075n]];
    assertEquals(ties.map((terms) => R.toDecimal(R.from(...terms))), [
      2 ** 53,
      2 ** 53 + 4,
      0,
      1e-323,
    ]);
  });

  it("parse() reads fractions, mixed numbers and decimals", () => {
    const texts = ["3/4", " 1 1/2 ", "0.75", "-1 1/2", "6 / 8", "1e-2"];
    assertEquals(texts.map((text) => R.toString(R.parse(text))), [
      "3/4",
      "3/2",
      "3/4",
      "-3/2",
      "3/4",
      "1/100",
    ]);
    for (
      const text of ["", "1/0", "1/2/3", "1 -1/2", "1.5/2", "x", "1e99999999", "1".repeat(10_001)]
    ) {
      assertEquals(R.parse(text), null);
    }
  });

  it("refuses what has no value", () => {
    for (
      const make of [
        () => R.from(1, 0),
        () => R.from(0, 0),
        () => R.divide(ONE, ZERO),
        () => R.power(ZERO, -1),
        () => R.from(0.5),
        () => R.fromDecimal(NaN),
        () => R.fromDecimal(1, 0),
      ]
    ) {
      assertThrows(make, RangeError, "Cannot");
    }
    assertThrows(() => R.power(R.from(3, 2), 1e9), RangeError, "1000000 bits");
    assertThrows(() => R.add(ONE, 1), TypeError, "a Ratio");
  });

  it("gives the schoolbook's lowest terms for short, long and unreduced operands", () => {
    // Products of few primes, so that there is much to cancel.
    const smooth = fc.array(fc.constantFrom(2n, 3n, 5n, 65_537n, 2n ** 31n - 1n), { maxLength: 6 })
      .map((primes) => primes.reduce((a, b) => a * b, 1n));
    const nearShort = fc.bigInt(2n ** 32n - 3n, 2n ** 32n + 2n);
    const operand = fc.tuple(fc.bigInt(-9n, 9n), smooth, fc.oneof(smooth, nearShort), fc.boolean())
      .map(([k, p, q, isOurs]) =>
        isOurs ? R.from(k * p, q) : Object.freeze({ numerator: k * p, denominator: q })
      );
    forAll([operand, operand], (a, b) => {
      const [p, q, r, s] = [a.numerator, a.denominator, b.numerator, b.denominator];
      const pairs = [
        [R.add(a, b), lowest(p * s + r * q, q * s)],
        [R.subtract(a, b), lowest(p * s - r * q, q * s)],
        [R.subtract(a, a), ZERO],
        [R.multiply(a, b), lowest(p * r, q * s)],
        [R.negate(a), lowest(-p, q)],
        [R.abs(a), lowest(p < 0n ? -p : p, q)],
        [R.power(a, 3), lowest(p ** 3n, q ** 3n)],
        [R.toMixedNumber(a).fraction, lowest(p % q, q)],
      ];
      if (r !== 0n) {
        pairs.push([R.divide(a, b), lowest(p * s, q * r)], [R.power(b, -2n), lowest(s * s, r * r)]);
      }
      for (const [actual, expected] of pairs) {
        assertEquals(actual, expected);
        assert(Object.isFrozen(actual));
      }
      assertEquals(R.is(a), lowest(p, q).denominator === q);
    }, 1500);
  });

  it("sees a change to a long ratio from outside", () => {
    const terms = { numerator: 1n, denominator: 2n ** 80n };
    assert(R.is(terms) && R.equals(R.add(terms, ZERO), terms));
    terms.numerator = 2n ** 79n;
    assertEquals([R.is(terms), R.add(terms, ZERO)], [false, R.from(1, 2)]);
  });

  it("compounds 1,200 periods, and takes them back again", () => {
    let balance = ONE;
    for (let i = 0; i < 1200; i++) balance = R.multiply(balance, R.parse("1.000137"));
    assertEquals(balance, { numerator: 1_000_137n ** 1200n, denominator: 10n ** 7200n });
    for (let i = 0; i < 1200; i++) balance = R.divide(balance, R.parse("1.000137"));
    assertEquals(balance, ONE);
  });

  it("sums 1,200 discounted payments to the closed form of the series", () => {
    let [sum, payment] = [ZERO, ONE];
    for (let i = 0; i < 1200; i++) {
      payment = R.divide(payment, R.parse("1.000137"));
      sum = R.add(sum, payment);
    }
    const denominator = 1_000_137n ** 1200n;
    const numerator = ((denominator - 10n ** 7200n) / 137n) * 10n ** 6n;
    assertEquals(sum, { numerator, denominator });
  });

  it("takes no gcd of two long terms in such series", () => {
    const rate = R.parse("1.000137");
    let [sum, payment] = [ZERO, ONE];
    const leaps = leapsOf(() => {
      for (let i = 0; i < 300; i++) {
        payment = R.divide(payment, rate);
        sum = R.add(sum, R.multiply(payment, rate));
      }
    });
    assertEquals(leaps.length, 0);
    assert(leapsOf(() => R.from(sum.numerator, sum.denominator)).length > 0);
  });

  it("cancels from a sum a prime that both denominators hold equally often", () => {
    const [twos, threes] = [2n ** 40n, 3n ** 30n];
    // 1 / (3 * threes) + 1 / threes is 4 / (3 * threes), so two of the twos go.
    assertEquals(R.add(R.from(1n, twos * threes * 3n), R.from(1n, twos * threes)), {
      numerator: 1n,
      denominator: (twos / 4n) * threes * 3n,
    });
  });

  it("is() asks for bigint terms and a denominator above 0", () => {
    const others = [null, undefined, 1, { numerator: 1, denominator: 2n }, { numerator: 1n }];
    for (const denominator of [2, 0n, -2n]) others.push({ numerator: 1n, denominator });
    for (const other of others) {
      assertEquals(R.is(other), false);
      assertThrows(() => R.negate(other), TypeError, "a Ratio");
      assertThrows(() => R.multiply(R.from(1n, 2n ** 80n), other), TypeError, "a Ratio");
    }
  });

  it("fromDecimal() reads the printed digits on both sides of 15 digits and of 22 places", () => {
    const values = [999_999_999_999_999, 1e15, 0.999999999999999, 0.9999999999999999, 1e-22, 1e-23];
    forAll([fc.oneof(fc.constantFrom(...values, -0, 1e23), shortDecimal, anyBits)], (x) => {
      const [p, q] = new Decimal(x).toFraction().map((term) => BigInt(term.toFixed()));
      assertEquals(R.fromDecimal(x), { numerator: p, denominator: q });
    }, 200);
  });

  it("fromDecimal() may use the limit itself, and breaks a tie toward the simpler ratio", () => {
    const cases = [
      [0.75, 4, "3/4"],
      [3, 1, "3"],
      [2.7, 1, "3"],
      [Math.PI, 113, "355/113"],
      [-Math.PI, 112n, "-333/106"],
      [0.25, 2, "0"],
      [0.75, 2, "1"],
      [-1.5, 1, "-1"],
    ];
    for (const [x, limit, expected] of cases) {
      assertEquals(R.toString(R.fromDecimal(x, limit)), expected);
    }
  });

  it("toDecimal() rounds once on both sides of the safe range", () => {
    const near = fc.oneof(fc.bigInt(2n ** 53n - 4n, 2n ** 53n + 40n), fc.bigInt(1n, 99n));
    forAll([near, near], (p, q) => {
      assertEquals(R.toDecimal(R.from(-p, q)), Decimal.div(String(-p), String(q)).toNumber());
    });
  });

  it("toDecimal() rounds once on both sides of the least normal double", () => {
    const long = fc.noBias(fc.bigInt(2n ** 68n, 2n ** 71n));
    forAll([long, long, fc.bigInt(1018n, 1026n)], (p, q, shift) => {
      const expected = Decimal.div(String(p), String(q << shift)).toNumber();
      assertEquals(R.toDecimal(R.from(p, q << shift)), expected);
    }, 300);
  });

  it("parse() reads up to its bounds", () => {
    assertEquals(R.parse("9".repeat(10_000)), R.from(10n ** 10_000n - 1n));
    assertEquals([R.parse("1e-10000"), R.parse("1e-10001")], [R.from(1n, 10n ** 10_000n), null]);
  });

  it("toFixed() agrees with decimal.js in every mode", () => {
    const tie = fc.tuple(fc.bigInt(-999n, 999n), fc.constantFrom(2n, 8n, 20n, 400n))
      .map(([p, q]) => R.from(p, q));
    forAll([fc.oneof(ratio, tie), fc.oneof(fc.nat(3), fc.nat(150))], (value, digits) => {
      const exact = Decimal.div(String(value.numerator), String(value.denominator));
      for (const [mode, rounding] of Object.entries(MODES)) {
        const expected = exact.toDecimalPlaces(digits, rounding).toFixed(digits);
        assertEquals(R.toFixed(value, digits, mode), expected);
      }
    }, 300);
  });

  it("toFixed() takes a tie away from zero, and writes zero without a sign", () => {
    assertEquals([R.from(1, 8), R.from(-1, 8), R.from(-1, 800)].map((x) => R.toFixed(x, 2)), [
      "0.13",
      "-0.13",
      "0.00",
    ]);
    assertEquals(R.toFixed(R.from(1, 3), 100_000), "0." + "3".repeat(100_000));
    for (const digits of [-1, 0.5, 100_001]) {
      assertThrows(() => R.toFixed(ONE, digits), RangeError, "from 0 to 100000");
    }
    assertThrows(() => R.toFixed(ONE), TypeError, "digits");
    assertThrows(() => R.toFixed(ONE, 2, "up"), RangeError, '"up"');
    assertThrows(() => R.toFixed(1.5, 2), TypeError, "a Ratio");
  });

  it("names the argument and the true cause in a message", () => {
    const cause = "1152921504606847000: expected a safe integer or a bigint, because this number " +
      "is stored as 1152921504606846976";
    assertThrows(() => R.from(2 ** 60), RangeError, `make a ratio with ${cause}`);
    assertThrows(() => R.from(1, 2 ** 60), RangeError, cause);
    assertThrows(() => R.power(ONE, 2 ** 60), RangeError, `raise to the power ${cause}`);
    assertThrows(() => R.power(ONE, 0.5), RangeError, "raise to the power 0.5");
    assertThrows(() => R.fromDecimal(0.3, 2.5), RangeError, "limit a denominator to 2.5");
    assertThrows(() => R.fromDecimal(0.3, 0), RangeError, "limit a denominator to 0:");
    assertThrows(() => R.divide(R.from(1n, 2n ** 80n), ZERO), RangeError, "divide by 0");
    assertThrows(() => R.from("1"), TypeError, '"1"');
    assertEquals(R.from(1e21), R.from(10n ** 21n));
  });
});
