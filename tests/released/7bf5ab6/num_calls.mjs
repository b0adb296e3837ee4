import assert from "node:assert/strict";
import * as Num from "@plumbline/std/num";

assert.throws(() => Num.InRange.from(70000, 1, 65535), RangeError);
assert.throws(() => Num.Natural.from("20"), TypeError);
assert.equal(Num.sin(Num.degToRad(Num.Degrees.normalize(-90))), -1);
assert.equal(Num.clamp(Num.mapRange(1100, 0, 1023, 0, 100), 0, 100), 100);
assert.deepEqual([0, 25, 100].map(Num.mapRangeFrom(0, 100, 32, 212)), [32, 77, 212]);
assert.deepEqual([Num.abs(NaN), Num.mod(Infinity, 3)], [NaN, NaN]);

assert.deepEqual(Num.linspace(0, 1, 5), [0, 0.25, 0.5, 0.75, 1]);
assert.deepEqual(Num.linspace(0.1, 0.5, 5), [0.1, 0.2, 0.3, 0.4, 0.5]);
assert.deepEqual(Num.range(0, 1, { step: 1 / 3, inclusive: true }), [0, 1 / 3, 2 / 3, 1]);
assert.deepEqual(Num.range(0.5, -0.1, { step: -0.2 }), [0.5, 0.3, 0.1]);
assert.equal(Num.range(0, 2 * Math.PI, { step: Math.PI / 6 }).length, 12);
assert.deepEqual(Num.rangeInclusive(1, 3), [1, 2, 3]);
assert.throws(() => Num.range(0, 1e9), RangeError);

const { Complex, Prime, Ratio } = Num;
assert.equal(Ratio.toString(Ratio.multiply(Ratio.parse("1 1/2"), Ratio.from(2, 9))), "1/3");
assert.deepEqual(Ratio.toMixedNumber(Ratio.from(7, 3)), { whole: 2n, fraction: Ratio.from(1, 3) });
assert.deepEqual([Ratio.parse("1/0"), Ratio.toDecimal(Ratio.parse("1e-3"))], [null, 0.001]);
const growth = Ratio.power(Ratio.fromDecimal(1.005), 360);
const balance = Ratio.multiply(Ratio.from(10n ** 15n), growth);
assert.equal(Ratio.toFixed(balance, 2), "6022575212263216.18");
assert.equal(Ratio.toFixed(Ratio.from(1, 8), 2, "halfEven"), "0.12");

const huge = Complex.from(1e300, 1e300);
assert.deepEqual(Complex.divide(huge, huge), Complex.ONE);
assert.deepEqual(Complex.sqrt(Complex.from(-4, -0)), { real: 0, imaginary: -2 });
assert.ok(Complex.equals(Complex.exp(Complex.from(0, Math.PI)), Complex.from(-1), 1e-12));
assert.throws(() => Complex.divide(Complex.ONE, Complex.ZERO), RangeError);

assert.equal(Prime.is(2n ** 61n - 1n), true);
assert.equal(Num.BigInt.sqrt(10n ** 40n), 10n ** 20n);
assert.deepEqual([1e21, "1e3", 5n].map(Num.BigInt.from), [10n ** 21n, 1000n, 5n]);
assert.throws(() => Num.BigInt.from(2 ** 60), RangeError);
