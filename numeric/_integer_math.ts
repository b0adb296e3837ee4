// Integer algorithms that serve `number` and `bigint` alike. TypeScript cannot type arithmetic on a
// type parameter, hence the casts.

export function magnitudeOf<T extends number | bigint>(value: T): T {
  return (value < 0 ? -value : value) as T;
}

/** The remainder in `[0, divisor]`, for a divisor above 0. Only rounding can reach the divisor. */
export function floorRemainder(value: number, divisor: number): number;
export function floorRemainder(value: bigint, divisor: bigint): bigint;
export function floorRemainder(value: number | bigint, divisor: number | bigint): number | bigint {
  const remainder = (value as number) % (divisor as number);
  return remainder < 0 ? remainder + (divisor as number) : remainder;
}

/** Euclid's algorithm. The result is never negative, and 0 only for two zeros. */
export function greatestCommonDivisor<T extends number | bigint>(a: T, b: T): T {
  while (b) [a, b] = [b, (a as number) % (b as number) as T];
  return magnitudeOf(a);
}

/** `base ** exponent` modulo `modulus`, for an exponent from 0 up and a modulus above 0. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const factor = floorRemainder(base, modulus);
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = result * result % modulus;
    if (bit === "1") result = result * factor % modulus;
  }
  return result;
}
