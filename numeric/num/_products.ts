// Products at twice the precision and with no limit on the exponent, so that complex arithmetic
// neither overflows in between nor loses a part to cancellation.
import { ceilLog2, scaleByPowerOfTwo } from "../_binary.ts";

/** The value `significand * 2 ** exponent`. */
export type Wide = readonly [significand: number, exponent: number];

/** `a * b` as the rounded product and its exact error (Dekker), for moderate magnitudes. */
export function exactProduct(a: number, b: number): [product: number, error: number] {
  const product = a * b;
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return [product, aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow];
}

/** `a + b` as the rounded sum and its exact error (Knuth). */
export function exactSum(a: number, b: number): [sum: number, error: number] {
  const sum = a + b;
  const bPart = sum - a;
  return [sum, a - (sum - bPart) + (b - bPart)];
}

/** `a * b + c * d`. */
export function sumOfProducts(a: number, b: number, c: number, d: number): Wide {
  if (!Number.isFinite(a * 0 + b * 0 + c * 0 + d * 0)) return [a * b + c * d, 0];
  const [first, firstError, firstExponent] = wideProduct(a, b);
  const [second, secondError, secondExponent] = wideProduct(c, d);
  // A zero product has no size to align to, and the plain sum keeps the sign of a zero.
  if (first === 0 || second === 0) return [first + second, first ? firstExponent : secondExponent];
  const exponent = Math.max(firstExponent, secondExponent);
  const align = (value: number, from: number) => scaleByPowerOfTwo(value, from - exponent);
  const [errors, lost] = exactSum(
    align(firstError, firstExponent),
    align(secondError, secondExponent),
  );
  return [align(first, firstExponent) + align(second, secondExponent) + errors + lost, exponent];
}

function wideProduct(a: number, b: number): [product: number, error: number, exponent: number] {
  const aExponent = exponentToRemove(a);
  const bExponent = exponentToRemove(b);
  const [product, error] = exactProduct(
    scaleByPowerOfTwo(a, -aExponent),
    scaleByPowerOfTwo(b, -bExponent),
  );
  return [product, error, aExponent + bExponent];
}

// Within these bounds, quotients of sums of products stay far from both ends of the doubles.
function exponentToRemove(value: number): number {
  const magnitude = Math.abs(value);
  return magnitude === 0 || (magnitude > 1e-30 && magnitude < 1e30) ? 0 : ceilLog2(magnitude);
}

function highHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}
