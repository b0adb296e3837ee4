import { F64, Num } from "@plumbline/std";
import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, stored } from "../../support/oracle.ts";
import { forAll, neighbour } from "../../support/property.ts";

const C = Num.Complex;
const MAX_ULPS = 4;

const spread = (min, max) =>
  fc.tuple(
    fc.noBias(fc.integer({ min: 1e15, max: 9e15 })),
    fc.integer({ min, max }),
    fc.constantFrom("", "-"),
  )
    .map(([digits, exponent, sign]) => Number(`${sign}${digits}e${exponent - 15}`));
const part = fc.oneof(spread(-300, 299), spread(-2, 2));
const complex = fc.tuple(part, part).map((parts) => C.from(...parts));

// Enough digits for every cancellation that the generated values cause.
const D = Decimal.clone({ precision: 90 });
const exact = ({ real, imaginary }) => [new D(stored(real)), new D(stored(imaginary))];
const times = ([a, b], [c, d]) => [a.times(c).minus(b.times(d)), a.times(d).plus(b.times(c))];
const norm = ([a, b]) => a.times(a).plus(b.times(b));
const over = (z, [c, d]) => times(z, [c, d.neg()]).map((part) => part.div(norm([c, d])));
const cosh = (y) => y.exp().plus(y.neg().exp()).div(2);
const sinh = (y) => y.abs().lt(1e-20) ? y : y.exp().minus(y.neg().exp()).div(2);
const sine = (x) => x.abs().lt(1e-20) ? x : x.sin();
const cosine = (x) => x.abs().lt(1e-20) ? new D(1) : x.cos();

/** Each part on its own is within a few units in its last place. */
function assertClose(actual, parts) {
  [actual.real, actual.imaginary].forEach((value, i) => {
    const expected = parts[i].toNumber();
    const ulp = Math.abs(neighbour(expected, 1) - expected) || Number.MIN_VALUE;
    assert(
      value === expected || Math.abs(value - expected) <= MAX_ULPS * ulp,
      `part ${i} is ${value}, not ${expected}`,
    );
  });
}

describe("Num.Complex", () => {
  it("multiplies and divides with parts from 1e-300 to 1e300", () => {
    forAll([complex, complex], (z, w) => {
      assertClose(C.multiply(z, w), times(exact(z), exact(w)));
      assertClose(C.divide(z, w), over(exact(z), exact(w)));
      const nearly = C.from(z.imaginary, neighbour(z.real, 1));
      assertClose(C.multiply(z, nearly), times(exact(z), exact(nearly)));
    });
  });

  it("takes roots, magnitudes and logarithms over the same range", () => {
    const extreme = fc.constantFrom(
      C.from(F64.MAX, F64.MAX),
      C.from(-5e-324, 5e-324),
      C.from(0.6, 0.8),
      C.from(1, 1e-20),
    );
    const onCircle = spread(-1, 0).map((angle) => C.fromPolar(1, angle));
    forAll([fc.oneof(complex, complex, extreme, onCircle)], (z) => {
      const [x, y] = exact(z);
      const magnitude = norm([x, y]).sqrt();
      const larger = magnitude.plus(x.abs()).div(2).sqrt();
      const smaller = y.abs().div(larger).div(2);
      assertClose(
        C.sqrt(z),
        x.isNeg() ? [smaller, larger.times(y.s)] : [larger, smaller.times(y.s)],
      );
      assertClose(C.from(C.abs(z)), [magnitude, new D(0)]);
      assertClose(C.log(z), [norm([x, y]).ln().div(2), new D(Math.atan2(z.imaginary, z.real))]);
    }, 300);
  });

  it("has exp, sin, cos and tan that overflow only where the result does", () => {
    const argument = fc.oneof(
      spread(-300, 2),
      spread(-1, 1),
      fc.integer({ min: 700, max: 1400 }).map((n) => n + 0.3),
    );
    forAll([argument, argument], (real, imaginary) => {
      const z = C.from(real, imaginary);
      const [x, y] = exact(z);
      const sin = [sine(x).times(cosh(y)), cosine(x).times(sinh(y))];
      const cos = [cosine(x).times(cosh(y)), sine(x).times(sinh(y)).neg()];
      assertClose(C.exp(z), [x.exp().times(cosine(y)), x.exp().times(sine(y))]);
      assertClose(C.sin(z), sin);
      assertClose(C.cos(z), cos);
      assertClose(
        C.tan(z),
        [sine(x).times(cosine(x)), sinh(y).times(cosh(y))].map((part) => part.div(norm(cos))),
      );
    }, 150);
  });

  it("follows the sign of zero on both sides of each branch cut", () => {
    for (const side of [1, -1]) {
      const z = C.from(-4, side * 0);
      assertEquals([C.sqrt(z), C.power(z, 0.5)], [C.from(0, side * 2), C.from(0, side * 2)]);
      assertEquals(C.log(z), C.from(Math.log(4), side * Math.PI));
      assertEquals(Math.sign(C.power(z, 1 / 3).imaginary), side);
      assertStrictEquals(C.sqrt(C.from(-0, side * 0)).imaginary, side * 0);
      assertStrictEquals(C.exp(C.from(2000, side * 0)).imaginary, side * 0);
      assertEquals(C.sqrt(C.from(1, side * Infinity)), C.from(Infinity, side * Infinity));
    }
    assertEquals(C.log(C.ZERO), C.from(-Infinity, 0));
  });

  it("raises to whole, real and complex powers", () => {
    assertEquals([C.power(C.from(1, 2), 5), C.power(C.ZERO, 0), C.power(C.ZERO, 2.5)], [
      C.from(41, -38),
      C.ONE,
      C.ZERO,
    ]);
    assert(C.equals(C.power(C.from(0, 2), -2), C.from(-0.25)));
    assertClose(C.power(C.I, C.I), [D.acos(0).neg().exp(), new D(0)]);
    assertClose(C.power(C.from(1e300), 0.25), [stored(1e300).sqrt().sqrt(), new D(0)]);
    assertEquals([C.power(C.from(1e200), 3), C.power(C.from(1e-200), 2.5)], [
      C.from(Infinity),
      C.ZERO,
    ]);
  });

  it("refuses what has no value", () => {
    for (
      const make of [
        () => C.from(NaN),
        () => C.divide(C.ONE, C.ZERO),
        () => C.power(C.ZERO, -1),
        () => C.fromPolar(1, Infinity),
      ]
    ) {
      assertThrows(make, RangeError, "Cannot");
    }
    assertThrows(() => C.add(C.ONE, 1), TypeError, "a Complex");
  });
});
