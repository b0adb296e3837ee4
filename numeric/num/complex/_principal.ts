// The square root and the logarithm. Both are cut along the negative real axis, where the sign of
// the zero picks the side.
import type { Complex } from "../_value_types.ts";
import { complex, isInfinite, sideOf } from "./_parts.ts";
import { productError, sumError } from "../../float/_products.ts";

export function squareRoot(x: number, y: number): Complex {
  if (isInfinite(y)) return complex(Infinity, y);
  if (x === 0 && y === 0) return complex(0, y);
  const scale = scaleFactorFor(x, y);
  const magnitude = Math.hypot(x * scale, y * scale);
  const larger = Math.sqrt((Math.abs(x * scale) + magnitude) / 2) / Math.sqrt(scale);
  const smaller = y / (2 * larger);
  return x >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), sideOf(y) * larger);
}

/** The real part of the logarithm. */
export function logOfMagnitude(x: number, y: number): number {
  const scale = scaleFactorFor(x, y);
  const magnitude = Math.hypot(x * scale, y * scale);
  const isNearOne = magnitude > 0.5 && magnitude < 2;
  return isNearOne ? Math.log1p(normMinusOne(x, y)) / 2 : Math.log(magnitude) - Math.log(scale);
}

/** An even power of two that keeps the magnitude from overflowing or going subnormal. */
function scaleFactorFor(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (larger > 1e300) return 2 ** -4;
  return larger < 1e-300 ? 2 ** 108 : 1;
}

/** `x * x + y * y - 1`, where nearly everything cancels: two error-free passes, then a plain sum. */
function normMinusOne(x: number, y: number): number {
  const terms = [-1, x * x, productError(x, x), y * y, productError(y, y)];
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 1; i < terms.length; i++) {
      const sum = terms[i] + terms[i - 1];
      terms[i - 1] = sumError(terms[i], terms[i - 1]);
      terms[i] = sum;
    }
  }
  return terms.reduce((sum, term) => sum + term);
}
