// Binary arithmetic with a bound on its error. Each function gives the rounded result where every
// number within that bound rounds alike, and else NaN. That settles nearly every rounding, however
// many digits the operands have, and whether they stand for decimals or for fractions.
import { MIN_NORMAL, RELATIVE_ERROR } from "../decimal/_double.ts";
import { roundEstimate } from "../decimal/_round.ts";
import type { Rounding } from "./_rounding.ts";

/** From `binary`, which is `a * b` or `a / b`. */
export function estimateOfTwo(
  binary: number,
  a: number,
  b: number,
  { step, mode }: Rounding,
): number {
  const areNormal = Math.abs(a) > MIN_NORMAL && Math.abs(b) > MIN_NORMAL;
  return areNormal ? roundEstimate(binary, RELATIVE_ERROR, step, mode) : NaN;
}

export function estimateOfQuotient(
  factors: readonly number[],
  divisors: readonly number[],
  { step, mode }: Rounding,
): number {
  const error = (factors.length + divisors.length + 1) * RELATIVE_ERROR;
  return roundEstimate(binaryProduct(factors) / binaryProduct(divisors), error, step, mode);
}

export function estimateOfDot(
  a: readonly number[],
  b: readonly number[],
  { step, mode }: Rounding,
): number {
  let sum = 0;
  let size = 0;
  for (let i = 0; i < a.length; i++) {
    sum += a[i] * b[i];
    // A subnormal operand can be as far off as the least normal one.
    size += (Math.abs(a[i]) + MIN_NORMAL) * (Math.abs(b[i]) + MIN_NORMAL);
  }
  const error = (a.length + 1) * RELATIVE_ERROR * (size / Math.abs(sum));
  return roundEstimate(sum, error, step, mode);
}

/** NaN once an operand or the product leaves the range in which a double has all its bits. */
function binaryProduct(factors: readonly number[]): number {
  let product = 1;
  for (let i = 0; i < factors.length; i++) {
    product *= factors[i];
    if (!(Math.abs(factors[i]) > MIN_NORMAL && Math.abs(product) > MIN_NORMAL)) return NaN;
  }
  return Number.isFinite(product) ? product : NaN;
}
