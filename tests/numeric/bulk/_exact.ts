// Exact rational arithmetic on doubles, as bigints over a power of two.

/** Every double is a whole number of 2 ** -1074. */
export const ONE = 2n ** 1074n;

export function exactly(x) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer);
  const exponent = bits >> 52n;
  const fraction = BigInt.asUintN(52, bits);
  const size = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return x < 0 ? -size : size;
}

export const totalOf = (bigints) => bigints.reduce((total, x) => total + x, 0n);

/** The double nearest to a fraction. The engine rounds its decimal digits correctly. */
export function nearest(numerator, denominator) {
  return Number(`${numerator * 10n ** 1100n / denominator}e-1100`);
}
