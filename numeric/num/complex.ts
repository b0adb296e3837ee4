/**
 * Complex numbers, as frozen plain objects. Branch cuts, signed zeros, infinities and NaN follow
 * Annex G of C99.
 * @module
 */
import { refuse } from "../../internal/_message.ts";
import { isWithinTolerance } from "../decimal/_tolerance.ts";
import type { Complex, Passed } from "./_value_types.ts";
import { product, quotient } from "./complex/_arithmetic.ts";
import { cosine, exponential, polar, sine, tangent } from "./complex/_exponential.ts";
import { asComplex, complex, hasNaN, hasParts, sideOf } from "./complex/_parts.ts";
import { principalPower } from "./complex/_power.ts";
import { logOfMagnitude, squareRoot } from "./complex/_principal.ts";

/** The imaginary unit. */
export const I: Complex = /* @__PURE__ */ complex(0, 1);

/** The number 0. */
export const ZERO: Complex = /* @__PURE__ */ complex(0, 0);

/** The number 1. */
export const ONE: Complex = /* @__PURE__ */ complex(1, 0);

/**
 * The number with these parts.
 *
 * @throws {RangeError} when a part is NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.from(3, 4), { real: 3, imaginary: 4 });
 * ```
 */
export function from(real: number, imaginary = 0): Complex {
  return complex(asPart(real), asPart(imaginary));
}

/**
 * The number at this distance from 0 and this angle in radians.
 *
 * @throws {RangeError} when an argument is NaN, or the angle is infinite.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.fromPolar(2, 0), Num.Complex.from(2));
 * ```
 */
export function fromPolar(magnitude: number, angle: number): Complex {
  if (!Number.isFinite(angle)) refuse("turn by", angle, "a finite angle");
  return polar(asPart(magnitude), angle);
}

/**
 * The distance from 0 and the angle.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.toPolar(Num.Complex.I), { magnitude: 1, angle: Math.PI / 2 });
 * ```
 */
export function toPolar(z: Complex): { readonly magnitude: number; readonly angle: number } {
  return Object.freeze({ magnitude: abs(z), angle: arg(z) });
}

/**
 * Whether neither part is NaN, as it is after a calculation that has no value.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.is({ real: 1, imaginary: NaN }), false);
 * ```
 */
export function is(value: Complex): boolean;
/** Whether `value` has two parts that are numbers other than NaN. */
export function is(value: unknown): value is Complex & Passed;
export function is(value: unknown): boolean {
  return hasParts(value) && !hasNaN(value);
}

/**
 * `z + w` for complex numbers, where `Num.add` takes real ones.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.add(Num.Complex.ONE, Num.Complex.I), Num.Complex.from(1, 1));
 * ```
 */
export function add(z: Complex, w: Complex): Complex {
  return complex(asComplex(z).real + asComplex(w).real, z.imaginary + w.imaginary);
}

/**
 * `z - w` for complex numbers, where `Num.subtract` takes real ones.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.subtract(Num.Complex.ONE, Num.Complex.I), Num.Complex.from(1, -1));
 * ```
 */
export function subtract(z: Complex, w: Complex): Complex {
  return complex(asComplex(z).real - asComplex(w).real, z.imaginary - w.imaginary);
}

/**
 * `z * w` for complex numbers, where `Num.multiply` takes real ones. Nothing overflows or cancels
 * on the way to a result that a number can hold.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.multiply(Num.Complex.I, Num.Complex.I), Num.Complex.from(-1));
 * ```
 */
export function multiply(z: Complex, w: Complex): Complex {
  return Object.freeze(product(asComplex(z), asComplex(w)));
}

/**
 * `z / w` for complex numbers, where `Num.divide` takes real ones. A finite number over an infinite
 * one is 0.
 *
 * @throws {RangeError} when `w` is 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.divide(Num.Complex.ONE, Num.Complex.I), Num.Complex.from(0, -1));
 * ```
 */
export function divide(z: Complex, w: Complex): Complex {
  return Object.freeze(quotient(asComplex(z), asComplex(w)));
}

/**
 * The mirror image in the real axis.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.conjugate(Num.Complex.I), Num.Complex.from(0, -1));
 * ```
 */
export function conjugate(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return complex(real, -imaginary);
}

/**
 * The distance from 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.abs(Num.Complex.from(3, 4)), 5);
 * ```
 */
export function abs(z: Complex): number {
  const { real, imaginary } = asComplex(z);
  return Math.hypot(real, imaginary);
}

/**
 * The angle, from -π to π.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.arg(Num.Complex.from(-1, -0)), -Math.PI);
 * ```
 */
export function arg(z: Complex): number {
  const { real, imaginary } = asComplex(z);
  return Math.atan2(imaginary, real);
}

/**
 * The principal value of `z ** exponent` for a complex number, where `Num.power` takes real ones.
 * Its error grows with the size of the exponent.
 *
 * @throws {RangeError} when 0 is raised to a power other than 0 whose real part is not above 0.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.power(Num.Complex.from(1, 1), 2), Num.Complex.from(0, 2));
 * ```
 */
export function power(z: Complex, exponent: Complex | number): Complex {
  if (typeof exponent === "number") return principalPower(asComplex(z), exponent, 0);
  return principalPower(asComplex(z), asComplex(exponent).real, exponent.imaginary);
}

/**
 * The principal square root. On the negative real axis, the sign of the zero picks the side.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.sqrt(Num.Complex.from(-4, -0)), Num.Complex.from(0, -2));
 * ```
 */
export function sqrt(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return squareRoot(real, imaginary);
}

/**
 * `e ** z`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.exp(Num.Complex.ZERO), Num.Complex.ONE);
 * ```
 */
export function exp(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return exponential(real, imaginary);
}

/**
 * The principal logarithm. That of 0 has the real part `-Infinity`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.log(Num.Complex.from(-1)), Num.Complex.from(0, Math.PI));
 * ```
 */
export function log(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return complex(logOfMagnitude(real, imaginary), Math.atan2(imaginary, real));
}

/**
 * The sine.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.sin(Num.Complex.I), Num.Complex.from(0, Math.sinh(1)));
 * ```
 */
export function sin(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return sine(real, imaginary);
}

/**
 * The cosine.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.cos(Num.Complex.I).real, Math.cosh(1));
 * ```
 */
export function cos(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return cosine(real, imaginary);
}

/**
 * The tangent.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.tan(Num.Complex.from(0, 1000)), Num.Complex.I);
 * ```
 */
export function tan(z: Complex): Complex {
  const { real, imaginary } = asComplex(z);
  return tangent(real, imaginary);
}

/**
 * Whether the real parts, and the imaginary parts, differ by no more than `tolerance`. By default
 * they must be equal, as by `===`.
 *
 * @throws {RangeError} when `tolerance` is negative or NaN.
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.equals(Num.Complex.from(1, -0), Num.Complex.ONE), true);
 * assertEquals(Num.Complex.equals(Num.Complex.from(1.1), Num.Complex.ONE, 0.1), true);
 * ```
 */
export function equals(z: Complex, w: Complex, tolerance = 0): boolean {
  if (typeof tolerance !== "number" || !(tolerance >= 0)) {
    refuse("compare within", tolerance, "a tolerance from 0 up");
  }
  return agree(asComplex(z).real, asComplex(w).real, tolerance) &&
    agree(z.imaginary, w.imaginary, tolerance);
}

/**
 * Text such as `"3 - 4i"`, always with both parts.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.toString(Num.Complex.from(3, -4)), "3 - 4i");
 * ```
 */
export function toString(z: Complex): string {
  const { real, imaginary } = asComplex(z);
  return `${real} ${sideOf(imaginary) < 0 ? "-" : "+"} ${Math.abs(imaginary)}i`;
}

function asPart(value: number): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  return refuse("make a complex number with", value, "a number other than NaN");
}

function agree(a: number, b: number, tolerance: number): boolean {
  // Equal infinities have no difference to measure.
  if (a === b) return true;
  const distance = Math.abs(a - b);
  const areFinite = Number.isFinite(distance) && Number.isFinite(tolerance);
  return areFinite ? isWithinTolerance(a, b, tolerance) : distance <= tolerance;
}
