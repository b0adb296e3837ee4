// The exact rounding errors of products and sums, for arithmetic at twice the precision.
// They hold while no factor or product is near overflow or underflow.

// `2 ** 27 + 1`, which cuts a double into two halves whose products are exact (Veltkamp).
const SPLITTER = 134_217_729;

/** What rounding takes from `a * b`, exactly (Dekker). */
export function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return (aHigh * bHigh - a * b) + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding takes from `a + b`, exactly (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bPart = sum - a;
  return (a - (sum - bPart)) + (b - bPart);
}

/** A rounded sum of two products, with what rounding took from each of them added back. */
export function corrected(sum: number, firstError: number, secondError: number): number {
  // Adding 0 would lose the sign of a zero.
  if (firstError === 0 && secondError === 0) return sum;
  return sum + (firstError + secondError) + sumError(firstError, secondError);
}

/** The leading half of the bits of a value. */
export function highHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}
