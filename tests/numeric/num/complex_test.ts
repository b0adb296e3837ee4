import { F64, Num } from "@plumbline/std";
import { assert, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, stored } from "../../support/oracle.ts";
import { forAll, neighbour } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";
import { itWithVectors } from "../../support/vectors.ts";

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

/** Any two parts, NaN included, as a calculation can give them. */
const parts = (real, imaginary) => ({ real, imaginary });

/** Both parts are the same, the signs of zeros included. */
function assertParts(actual, real, imaginary) {
  assertStrictEquals(actual.real, real);
  assertStrictEquals(actual.imaginary, imaginary);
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

  it("has a logarithm whose real part survives next to the unit circle", () => {
    const z = C.from(2.980232238769531e-8, 0.9999999999999996);
    assertClose(C.log(z), [norm(exact(z)).ln().div(2), new D(Math.atan2(z.imaginary, z.real))]);
  });

  it("rounds an exponential that is subnormal only once", () => {
    for (let x = -746; x < -738; x += 0.25) {
      const [real, imaginary] = [D.cos(1), D.sin(1)].map((part) => part.times(D.exp(x)).toNumber());
      assertParts(C.exp(C.from(x, 1)), real, imaginary);
    }
  });

  it("follows the sign of zero on both sides of each branch cut", () => {
    for (const side of [1, -1]) {
      const z = C.from(-4, side * 0);
      assertSame([C.sqrt(z), C.power(z, 0.5)], [C.from(0, side * 2), C.from(0, side * 2)]);
      assertSame(C.log(z), C.from(Math.log(4), side * Math.PI));
      assertSame(Math.sign(C.power(z, 1 / 3).imaginary), side);
      assertStrictEquals(C.sqrt(C.from(-0, side * 0)).imaginary, side * 0);
      assertStrictEquals(C.exp(C.from(2000, side * 0)).imaginary, side * 0);
      assertSame(C.sqrt(C.from(1, side * Infinity)), C.from(Infinity, side * Infinity));
    }
    assertSame(C.log(C.ZERO), C.from(-Infinity, 0));
  });

  it("raises to whole, real and complex powers", () => {
    assertSame([C.power(C.from(1, 2), 5), C.power(C.ZERO, 0), C.power(C.ZERO, 2.5)], [
      C.from(41, -38),
      C.ONE,
      C.ZERO,
    ]);
    assert(C.equals(C.power(C.from(0, 2), -2), C.from(-0.25)));
    assertClose(C.power(C.I, C.I), [D.acos(0).neg().exp(), new D(0)]);
    assertClose(C.power(C.from(1e300), 0.25), [stored(1e300).sqrt().sqrt(), new D(0)]);
    assertSame([C.power(C.from(1e200), 3), C.power(C.from(1e-200), 2.5)], [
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

  itWithVectors("passes CPython's tests", "cmath.tsv", 755, (id, name, ...columns) => {
    const [x, y, ...wanted] = columns.slice(0, 4).map(Number);
    if (name === "rect" && (Number.isNaN(x) || !Number.isFinite(y))) {
      return assertThrows(() => C.fromPolar(x, y), RangeError, "Cannot", id);
    }
    const call = { rect: () => C.fromPolar(x, y), polar: C.toPolar }[name] ?? C[name];
    Object.values(call(parts(x, y))).forEach((part, i) => {
      const anySign = columns[4].includes(["ignore-real-sign", "ignore-imag-sign"][i]);
      const [actual, expected] = [part, wanted[i]].map(anySign ? Math.abs : Number);
      if (expected === 0 || !Number.isFinite(expected)) assertStrictEquals(actual, expected, id);
      else {
        const ulp = Math.abs(neighbour(expected, -1) - expected);
        assert(Math.abs(actual - expected) <= MAX_ULPS * ulp, `${id}: ${actual}, not ${expected}`);
      }
    });
  });

  it("keeps what is certain about a result when a part is infinite or NaN", () => {
    assertParts(C.exp(C.from(-Infinity, Infinity)), 0, 0);
    assertParts(C.exp(parts(Infinity, NaN)), Infinity, NaN);
    assertParts(C.sin(C.from(Infinity, 0)), NaN, 0);
    assertParts(C.sin(parts(-0, NaN)), -0, NaN);
    assertParts(C.sin(C.from(Infinity, Infinity)), NaN, Infinity);
    assertParts(C.cos(parts(NaN, -Infinity)), Infinity, NaN);
    assertParts(C.tan(C.from(Infinity, -Infinity)), 0, -1);
    assertParts(C.tan(C.from(Infinity, 30)), NaN, NaN);
    assertParts(C.tan(parts(-0, NaN)), -0, NaN);
    assertParts(C.fromPolar(-Infinity, 0), -Infinity, -0);
  });

  it("divides a finite number by an infinity to a zero on the right side", () => {
    assertParts(C.divide(C.ONE, C.from(Infinity)), 0, 0);
    assertParts(C.divide(C.from(1, 2), C.from(-Infinity, 5)), -0, -0);
    assertParts(C.divide(C.from(F64.MAX, F64.MAX), C.from(Infinity, Infinity)), 0, 0);
    assertParts(C.divide(C.I, parts(NaN, Infinity)), 0, 0);
    assertParts(C.divide(C.from(Infinity), C.from(0, Infinity)), NaN, NaN);
    assertParts(C.divide(parts(1, NaN), C.from(Infinity)), NaN, NaN);
  });

  it("keeps an infinity through a product or a quotient", () => {
    const infinity = C.from(Infinity, Infinity);
    assertParts(C.multiply(infinity, C.I), -Infinity, Infinity);
    assertParts(C.multiply(C.from(-2), infinity), -Infinity, -Infinity);
    assertParts(C.multiply(parts(Infinity, NaN), parts(2, NaN)), Infinity, NaN);
    assertParts(C.multiply(C.from(Infinity, 5), C.from(2)), Infinity, NaN);
    assertParts(C.divide(infinity, C.I), Infinity, -Infinity);
    assertParts(C.multiply(infinity, C.ZERO), NaN, NaN);
    assertParts(C.multiply(parts(1, NaN), C.from(2, 3)), NaN, NaN);
  });

  it("gives the same bits for ordinary parts as for the same parts scaled far out", () => {
    const edges = [1e30, 1e-30].flatMap((edge) => [-1, 0, 1].map((n) => neighbour(edge, n)));
    const ordinary = fc.oneof(spread(-30, 29), spread(-1, 1), fc.constantFrom(0, -0, 3, ...edges));
    const FAR = 2 ** 400;
    forAll([ordinary, ordinary, ordinary, ordinary], (a, b, c, d) => {
      for (const w of [C.from(c, d), C.from(b, neighbour(a, 1))]) {
        for (const operation of C.equals(w, C.ZERO) ? [C.multiply] : [C.multiply, C.divide]) {
          const far = operation(C.from(a * FAR, b * FAR), w);
          assertParts(operation(C.from(a, b), w), far.real / FAR, far.imaginary / FAR);
        }
      }
    }, 2000);
    assertParts(C.multiply(C.from(-0, 0), C.from(1, 0)), -0, 0);
    assertParts(C.multiply(C.from(-0, -0), C.from(1, 0)), 0, -0);
  });

  it("keeps the direction of a whole power that overflows or is very large", () => {
    assertParts(C.power(C.from(-1e200), 3), -Infinity, 0);
    assertParts(C.power(C.from(1e200, 1e200), 5), -Infinity, -Infinity);
    assertParts(C.power(C.from(2 ** 600, 2 ** -600), 2), Infinity, 2);
    assertParts(C.power(C.from(2 ** 400, 2 ** -600), 4), Infinity, 2 ** 602);
    assertSame([1025, 1026, 1027, 1028, -1025].map((n) => C.toString(C.power(C.I, n))), [
      "0 + 1i",
      "-1 + 0i",
      "0 - 1i",
      "1 + 0i",
      "0 - 1i",
    ]);
    assertParts(C.power(C.from(-1), 2001), -1, 0);
    assert(C.equals(C.power(C.fromPolar(1, Math.PI / 2000), 2000), C.from(-1), 1e-12));
  });

  it("takes a power of an infinity, and to an infinite exponent", () => {
    for (const exponent of [2, 2.5]) assertParts(C.power(C.from(Infinity), exponent), Infinity, 0);
    for (const exponent of [-2, -2.5]) {
      assert(C.equals(C.power(C.from(Infinity), exponent), C.ZERO));
    }
    assertSame([0.5, 1, 2].map((x) => C.power(C.from(x), Infinity).real), [0, 1, Infinity]);
    assertParts(C.power(C.from(2), NaN), NaN, NaN);
  });

  it("equals() allows each part its tolerance, and by default none", () => {
    const z = C.from(1, 2);
    const others = [C.from(1.05, 1.95), C.from(1.1, 2.1), C.from(1.11, 2), C.from(1, 1.89)];
    assertSame(others.map((w) => C.equals(z, w, 0.1)), [true, true, false, false]);
    assertSame([C.equals(z, C.from(1, 2)), C.equals(z, C.from(1, neighbour(2, 1)))], [
      true,
      false,
    ]);
    assert(C.equals(C.from(Infinity, 1), C.from(Infinity, 1.05), 0.1));
    assert(!C.equals(C.from(Infinity), C.from(F64.MAX), 0.1));
    assert(C.equals(C.from(Infinity), z, Infinity));
    assert(C.equals(z, C.ZERO, Infinity) && !C.equals(C.from(F64.MIN), C.from(F64.MAX), F64.MAX));
    assert(!C.equals(parts(NaN, 0), parts(NaN, 0), Infinity));
    for (const bad of [-0.1, NaN]) assertThrows(() => C.equals(z, z, bad), RangeError, "tolerance");
    assertThrows(() => C.equals(z, z, "1"), TypeError, "tolerance");
  });

  it("gives a frozen result, leaves its operands alone, and checks their kind", () => {
    const binary = [C.add, C.subtract, C.multiply, C.divide, C.power];
    const unary = [C.conjugate, C.sqrt, C.exp, C.log, C.sin, C.cos, C.tan, C.toPolar];
    for (const z of [parts(1, 0), parts(3, 4), parts(1e200, 1), parts(Infinity, Infinity)]) {
      for (const operation of [...binary, ...unary]) {
        assert(Object.isFrozen(operation(z, z)) && !Object.isFrozen(z));
      }
    }
    for (const other of [null, { real: 1 }, parts("1", 0), parts(NaN, 0), parts(0, NaN)]) {
      assertSame(C.is(other), false);
    }
    for (const operation of [...binary, C.equals]) {
      assertThrows(() => operation(C.I, parts(1, "0")), TypeError, "a Complex");
    }
    for (const operation of [...binary, ...unary, C.equals, C.abs, C.arg, C.toString]) {
      assertThrows(() => operation(null, C.I), TypeError, "a Complex");
    }
  });
});
