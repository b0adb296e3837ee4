// The exponential and the functions that are made of it, with the special values of C99's Annex G.
import type { Complex } from "../_value_types.ts";
import { complex, isInfinite, sideOf } from "./_parts.ts";

// `Math.exp` overflows a little above this.
const EXP_BOUND = 700;
// Below this, `Math.exp` is so far into the subnormals that rounding it first would show.
const SUBNORMAL_EXP_BOUND = -715;
// Beyond this, the hyperbolic tangent is 1 to the last bit.
const TANH_BOUND = 22;

export function polar(magnitude: number, angle: number): Complex {
  // An infinite magnitude times the sine of 0 would be NaN.
  if (angle === 0) return complex(magnitude, sideOf(magnitude) * angle);
  return complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
}

export function exponential(x: number, y: number): Complex {
  if (isInfinite(x) && !Number.isFinite(y)) return x < 0 ? complex(0, 0) : complex(x, NaN);
  if (x > EXP_BOUND) return complex(timesLargeExp(Math.cos(y), x), timesLargeExp(Math.sin(y), x));
  if (x < SUBNORMAL_EXP_BOUND) {
    return complex(timesSmallExp(Math.cos(y), x), timesSmallExp(Math.sin(y), x));
  }
  return polar(Math.exp(x), y);
}

export function sine(x: number, y: number): Complex {
  if (isInfinite(y) && !Number.isFinite(x)) return complex(NaN, y);
  return complex(timesCosh(Math.sin(x), y), timesSinh(Math.cos(x), y));
}

export function cosine(x: number, y: number): Complex {
  if (isInfinite(y) && !Number.isFinite(x)) return complex(Infinity, NaN);
  return complex(timesCosh(Math.cos(x), y), timesSinh(-Math.sin(x), y));
}

export function tangent(x: number, y: number): Complex {
  if (isInfinite(y) && !Number.isFinite(x)) return complex(0, Math.sign(y));
  if (x === 0 && Number.isNaN(y)) return complex(x, y);
  const sin = Math.sin(x);
  const cos = Math.cos(x);
  if (Math.abs(y) > TANH_BOUND) {
    const real = 4 * sin * cos * Math.exp(-2 * Math.abs(y));
    return complex(real, Number.isFinite(x) ? Math.sign(y) : NaN);
  }
  // A sum of squares, so nothing cancels near the poles.
  const sinh = Math.sinh(y);
  const norm = cos * cos + sinh * sinh;
  return complex((sin * cos) / norm, (sinh * Math.cosh(y)) / norm);
}

function timesCosh(factor: number, y: number): number {
  if (Math.abs(y) <= EXP_BOUND) return factor * Math.cosh(y);
  return timesLargeExp(factor, Math.abs(y), 2);
}

function timesSinh(factor: number, y: number): number {
  // On the real axis this part is 0, even where the factor is NaN.
  if (y === 0) return sideOf(factor) * y;
  if (Math.abs(y) <= EXP_BOUND) return factor * Math.sinh(y);
  return timesLargeExp(factor * sideOf(y), Math.abs(y), 2);
}

/** `factor * e ** x / divisor`, also where `e ** x` alone overflows. A factor of 0 gives 0. */
function timesLargeExp(factor: number, x: number, divisor = 1): number {
  if (factor === 0) return factor;
  const fourthRoot = Math.exp(x / 4);
  return ((factor * fourthRoot) / divisor) * fourthRoot * fourthRoot * fourthRoot;
}

/** `factor * e ** x`, where only the last product is rounded to a subnormal. */
function timesSmallExp(factor: number, x: number): number {
  const root = Math.exp(x / 2);
  return (factor * root) * root;
}
