/**
 * Complex numbers, with no overflow in between and C99's branch cuts.
 * @module
 */
import { refuse, refuseKind } from "../../internal/_message.ts";
import { scaleByPowerOfTwo } from "../_binary.ts";
import { exactProduct, exactSum, sumOfProducts, type Wide } from "./_products.ts";
import { is as isNumber } from "./math/basics.ts";
import type { Complex, Passed } from "./_value_types.ts";

// `Math.exp` overflows a little above this.
const EXP_BOUND = 700;
// Beyond this, the hyperbolic tangent is 1 to the last bit.
const TANH_BOUND = 22;
// Up to here, repeated multiplication is exact for small whole parts and no less accurate.
const MAX_MULTIPLIED_POWER = 1024;

/** The imaginary unit. */
export const I: Complex = /* @__PURE__ */ complex(0, 1);

/** The number 0. */
export const ZERO: Complex = /* @__PURE__ */ complex(0, 0);

/** The number 1. */
export const ONE: Complex = /* @__PURE__ */ complex(1, 0);

/**
 * The number with these parts. Throws `RangeError` for NaN.
 *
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
  const { real, imaginary } = Object(value);
  return isNumber(real) && isNumber(imaginary);
}

/**
 * `z + w`.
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
  const [a, b] = partsOf(z);
  const [c, d] = partsOf(w);
  return complex(a + c, b + d);
}

/**
 * `z - w`.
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
  const [c, d] = partsOf(w);
  return add(z, complex(-c, -d));
}

/**
 * `z * w`.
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
  const [a, b] = partsOf(z);
  const [c, d] = partsOf(w);
  return complex(
    scaleByPowerOfTwo(...sumOfProducts(a, c, -b, d)),
    scaleByPowerOfTwo(...sumOfProducts(a, d, b, c)),
  );
}

/**
 * `z / w`. Throws `RangeError` if `w` is 0.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.divide(Num.Complex.ONE, Num.Complex.I), Num.Complex.from(0, -1));
 * ```
 */
export function divide(z: Complex, w: Complex): Complex {
  const [a, b] = partsOf(z);
  const [c, d] = partsOf(w);
  if (c === 0 && d === 0) refuse("divide by", 0, "a value other than 0");
  const [norm, normExponent] = sumOfProducts(c, c, d, d);
  const overNorm = ([part, exponent]: Wide) =>
    scaleByPowerOfTwo(part / norm, exponent - normExponent);
  return complex(overNorm(sumOfProducts(a, c, b, d)), overNorm(sumOfProducts(b, c, -a, d)));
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
  const [x, y] = partsOf(z);
  return complex(x, -y);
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
  return Math.hypot(...partsOf(z));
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
  const [x, y] = partsOf(z);
  return Math.atan2(y, x);
}

/**
 * The principal value of `z ** exponent`. Its error grows with the size of the exponent.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.power(Num.Complex.from(1, 1), 2), Num.Complex.from(0, 2));
 * ```
 */
export function power(z: Complex, exponent: Complex | number): Complex {
  const [p, q] = typeof exponent === "number" ? [exponent, 0] : partsOf(exponent);
  if (equals(z, ZERO) && (p !== 0 || q !== 0)) {
    return p > 0 ? ZERO : refuse("raise 0 to a power with real part", p, "a number above 0");
  }
  if (q === 0 && p === 0.5) return sqrt(z);
  if (q === 0 && Number.isInteger(p) && Math.abs(p) <= MAX_MULTIPLIED_POWER) {
    const product = wholePower(p < 0 ? divide(ONE, z) : z, Math.abs(p));
    if (is(product)) return product;
  }
  const { real: logMagnitude, imaginary: angle } = log(z);
  const turn = p * angle + q * logMagnitude;
  // `**` keeps the digits that `exp` of a large logarithm would lose.
  const magnitude = abs(z) ** p * Math.exp(-q * angle);
  return magnitude > 0 && magnitude < Infinity
    ? polar(magnitude, turn)
    : exp(complex(p * logMagnitude - q * angle, turn));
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
  const [x, y] = partsOf(z);
  if (Math.abs(y) === Infinity) return complex(Infinity, y);
  if (x === 0 && y === 0) return complex(0, y);
  const scale = moderatingScale(x, y);
  const larger = Math.sqrt((Math.abs(x * scale) + Math.hypot(x * scale, y * scale)) / 2) /
    Math.sqrt(scale);
  const smaller = y / (2 * larger);
  return x >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), withSignOf(y, larger));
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
  const [x, y] = partsOf(z);
  return complex(timesExp(Math.cos(y), x), timesExp(Math.sin(y), x));
}

/**
 * The principal logarithm.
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
  const [x, y] = partsOf(z);
  const scale = moderatingScale(x, y);
  const magnitude = Math.hypot(x * scale, y * scale);
  const real = magnitude > 0.5 && magnitude < 2
    ? Math.log1p(normMinusOne(x, y)) / 2
    : Math.log(magnitude) - Math.log(scale);
  return complex(real, arg(z));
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
  const [x, y] = partsOf(z);
  return timesHyperbolic(Math.sin(x), Math.cos(x), y);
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
  const [x, y] = partsOf(z);
  return timesHyperbolic(Math.cos(x), -Math.sin(x), y);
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
  const [x, y] = partsOf(z);
  const sine = Math.sin(x);
  const cosine = Math.cos(x);
  if (Math.abs(y) > TANH_BOUND) {
    return complex(4 * sine * cosine * Math.exp(-2 * Math.abs(y)), Math.sign(y));
  }
  // A sum of squares, so nothing cancels near the poles.
  const sinh = Math.sinh(y);
  const norm = cosine * cosine + sinh * sinh;
  return complex(sine * cosine / norm, sinh * Math.cosh(y) / norm);
}

/**
 * Whether both parts are equal, as by `===`.
 *
 * @example
 * ```ts
 * import { Num } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Num.Complex.equals(Num.Complex.from(1, -0), Num.Complex.ONE), true);
 * ```
 */
export function equals(z: Complex, w: Complex): boolean {
  const [a, b] = partsOf(z);
  const [c, d] = partsOf(w);
  return a === c && b === d;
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
  const [x, y] = partsOf(z);
  return `${x} ${withSignOf(y, 1) < 0 ? "-" : "+"} ${Math.abs(y)}i`;
}

function complex(real: number, imaginary: number): Complex {
  return Object.freeze({ real, imaginary });
}

function polar(magnitude: number, angle: number): Complex {
  return complex(magnitude * Math.cos(angle), angle && magnitude * Math.sin(angle));
}

function partsOf(z: Complex): [real: number, imaginary: number] {
  const { real, imaginary } = Object(z);
  if (typeof real === "number" && typeof imaginary === "number") return [real, imaginary];
  return refuseKind("compute with", z, "a Complex");
}

function asPart(value: number): number {
  return isNumber(value) ? value : refuse("make a complex number with", value, "a number");
}

function withSignOf(model: number, magnitude: number): number {
  return model < 0 || Object.is(model, -0) ? -magnitude : magnitude;
}

function wholePower(z: Complex, count: number): Complex {
  if (count < 2) return count ? complex(...partsOf(z)) : ONE;
  const half = wholePower(z, count >> 1);
  const square = multiply(half, half);
  return count & 1 ? multiply(square, z) : square;
}

// An even power of two that keeps the magnitude from overflowing or going subnormal.
function moderatingScale(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  return larger > 1e300 ? 2 ** -4 : larger < 1e-300 ? 2 ** 108 : 1;
}

// `x * x + y * y - 1`, where nearly everything cancels: two error-free passes, then a plain sum.
function normMinusOne(x: number, y: number): number {
  const terms = [-1, ...exactProduct(x, x), ...exactProduct(y, y)];
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 1; i < terms.length; i++) {
      [terms[i], terms[i - 1]] = exactSum(terms[i], terms[i - 1]);
    }
  }
  return terms.reduce((sum, term) => sum + term);
}

// `factor * e ** x / divisor`, also where `e ** x` alone overflows.
function timesExp(factor: number, x: number, divisor = 1): number {
  if (factor === 0) return factor;
  if (x <= EXP_BOUND) return factor * Math.exp(x) / divisor;
  const root = Math.exp(x / 4);
  return factor * root / divisor * root * root * root;
}

// `a * cosh(y) + i * b * sinh(y)`.
function timesHyperbolic(a: number, b: number, y: number): Complex {
  return Math.abs(y) <= EXP_BOUND
    ? complex(a * Math.cosh(y), b * Math.sinh(y))
    : complex(timesExp(a, Math.abs(y), 2), timesExp(b * Math.sign(y), Math.abs(y), 2));
}
