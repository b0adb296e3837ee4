import assert from "node:assert/strict";
import { Num } from "@plumbline/std";

// Brands
assert.equal(Num.Natural.from(20), 20);
assert.equal(Num.Whole.tryFrom(-1), null);
assert.equal(Num.Finite.is("1"), false);
assert.throws(() => Num.Positive.from(0), RangeError);
assert.equal(Num.InRange.clamp(11, 1, 10), 10);
assert.equal(Num.Percentage.toPercent(0.07), 7);
assert.equal(Num.Degrees.normalize(-90), 270);

// Arithmetic
assert.equal(Num.add(0.1, 0.2), 0.30000000000000004);
assert.equal(Num.multiply(19.99, 100), 1998.9999999999998);
assert.throws(() => Num.divide(10, 0), RangeError);
assert.deepEqual([Num.round(8.165, 2), Num.round(1250, -2), Num.round(-2.5)], [8.17, 1300, -2]);
assert.deepEqual([Num.floor(-1.5), Num.ceil(-1.5), Num.trunc(-1.5)], [-2, -1, -1]);
assert.deepEqual([Num.mod(-7, 3), Num.mod(0.7, 0.1), Num.wrap(14, 1, 13)], [2, 0, 2]);
assert.deepEqual([Num.gcd(12, 18), Num.lcm(4, 6)], [6, 12]);
assert.deepEqual([Num.lerp(10, 20, 0.25), Num.mapRange(25, 0, 100, 32, 212)], [12.5, 77]);
assert.deepEqual([Num.clamp(150, 0, 100), Num.clamp(NaN, 0, 100)], [100, NaN]);
assert.deepEqual([3, NaN, 1].sort(Num.Ord.compare), [1, 3, NaN]);
assert.deepEqual([1.005, 2.5].map(Num.roundWith(2)), [1.01, 2.5]);
assert.deepEqual([Num.subtractWith(10)(3), Num.divideWith(4)(10), Num.modOn(7)(4)], [7, 2.5, 3]);

// Ranges
assert.deepEqual(Num.range(3, 0), [3, 2, 1]);
assert.deepEqual(Num.range(0, 2.1, { step: 0.7 }), [0, 0.7, 1.4]);
assert.deepEqual(Num.range(0, 0.3, { step: 0.1, inclusive: true }), [0, 0.1, 0.2, 0.3]);
assert.deepEqual(Num.range(0, 3, { step: undefined, label: "x axis" }), [0, 1, 2]);
assert.deepEqual(Num.rangeStep(0, 5, -1), []);
assert.deepEqual(Num.rangeFrom(1)(3, { inclusive: true }), [1, 2, 3]);
assert.deepEqual(Num.times(3, (i) => i * i), [0, 1, 4]);

// Primes, ratios, complex numbers and bigints
const { BigInt: Big, Complex, Prime, Ratio } = Num;
assert.deepEqual([7, 9, 11].filter(Prime.is), [7, 11]);
assert.deepEqual([Prime.next(1000), Prime.prev(2), Prime.nth(100)], [1009, null, 541]);
assert.deepEqual(Prime.factorize(360), new Map([[2, 3], [3, 2], [5, 1]]));
assert.equal(Ratio.toString(Ratio.add(Ratio.fromDecimal(0.1), Ratio.from(1, 5))), "3/10");
assert.equal(Ratio.toString(Ratio.fromDecimal(Math.PI, 1000)), "355/113");
assert.deepEqual(Complex.sqrt(Complex.from(-4)), { real: 0, imaginary: 2 });
assert.equal(
  Complex.toString(Complex.multiply(Complex.from(1, 2), Complex.from(3, 4))),
  "-5 + 10i",
);
assert.equal(Big.from("9007199254740993"), 9007199254740993n);
assert.deepEqual([Big.modPow(2n, 100n, 1000n), Big.sqrt(99n), Big.mod(-7n, 3n)], [376n, 9n, 2n]);
assert.throws(() => Big.toNumber(2n ** 53n + 1n), RangeError);

// Ratios that were stored as text, and a complex number that was stored as JSON
assert.deepEqual(["-22/7", "3", "1 1/2"].map((text) => Ratio.parse(text)), [
  { numerator: -22n, denominator: 7n },
  { numerator: 3n, denominator: 1n },
  { numerator: 3n, denominator: 2n },
]);
assert.equal(Complex.abs(JSON.parse('{"real":3,"imaginary":4}')), 5);
