// Products and quotients of any size. A huge or tiny part is scaled to about 1, and the exponents are
// counted apart, so that nothing overflows in between.
import { ceilLog2, scaleByPowerOfTwo } from "../../float/_binary.ts";
import { corrected, productError } from "../../float/_products.ts";
import type { Complex } from "../_value_types.ts";
import { needsNoScaling } from "./_unscaled.ts";

/** The value `significand * 2 ** exponent`. */
interface Scaled {
  readonly significand: number;
  readonly exponent: number;
}

export function scaledProduct(z: Complex, w: Complex): Complex {
  const { real: a, imaginary: b } = z;
  const { real: c, imaginary: d } = w;
  const toDouble = ({ significand, exponent }: Scaled) => scaleByPowerOfTwo(significand, exponent);
  return {
    real: toDouble(sumOfProducts(a, c, -b, d)),
    imaginary: toDouble(sumOfProducts(a, d, b, c)),
  };
}

export function scaledQuotient(z: Complex, w: Complex): Complex {
  const { real: a, imaginary: b } = z;
  const { real: c, imaginary: d } = w;
  const norm = sumOfProducts(c, c, d, d);
  const overNorm = ({ significand, exponent }: Scaled) =>
    scaleByPowerOfTwo(significand / norm.significand, exponent - norm.exponent);
  return {
    real: overNorm(sumOfProducts(a, c, b, d)),
    imaginary: overNorm(sumOfProducts(b, c, -a, d)),
  };
}

/** `a * b + c * d`. */
function sumOfProducts(a: number, b: number, c: number, d: number): Scaled {
  if (![a, b, c, d].every(Number.isFinite)) return { significand: a * b + c * d, exponent: 0 };
  const first = productOf(toScaled(a), toScaled(b));
  const second = productOf(toScaled(c), toScaled(d));
  // A zero product has no size to align the other to.
  if (first.significand === 0 || second.significand === 0) {
    const { exponent } = first.significand === 0 ? second : first;
    return { significand: first.significand + second.significand, exponent };
  }
  const exponent = Math.max(first.exponent, second.exponent);
  const alignFirst = (value: number) => scaleByPowerOfTwo(value, first.exponent - exponent);
  const alignSecond = (value: number) => scaleByPowerOfTwo(value, second.exponent - exponent);
  const sum = alignFirst(first.significand) + alignSecond(second.significand);
  const significand = corrected(sum, alignFirst(first.error), alignSecond(second.error));
  return { significand, exponent };
}

function productOf(a: Scaled, b: Scaled): Scaled & { readonly error: number } {
  return {
    significand: a.significand * b.significand,
    error: productError(a.significand, b.significand),
    exponent: a.exponent + b.exponent,
  };
}

function toScaled(value: number): Scaled {
  const exponent = needsNoScaling(value) ? 0 : ceilLog2(Math.abs(value));
  return { significand: scaleByPowerOfTwo(value, -exponent), exponent };
}
