import { magnitudeOf } from "../integer/_integer_math.ts";
import type { Ratio } from "../num/_value_types.ts";
import { fromDecimal } from "../num/ratio.ts";

/**
 * Whether `value` is exactly a whole power of `base`. 1e23 is a power of 10 only as it prints, and
 * `2 ** 60` a power of 2 only as it is stored, so both readings count.
 */
export function isExactPower(value: number, base: number): boolean {
  const isWholeBase = Number.isSafeInteger(base) && Math.abs(base) > 1;
  if (isWholeBase && Math.abs(value) <= Number.MAX_SAFE_INTEGER) {
    return isPowerOfInteger(value, base);
  }
  return isPowerOfRatio(fromDecimal(value), fromDecimal(base)) ||
    isPowerOfRatio(stored(value), stored(base));
}

// In the safe range no quotient is rounded to an integer, so this is exact, and quicker than `%`.
function isPowerOfInteger(value: number, base: number): boolean {
  if (value === 0 || !Number.isInteger(value)) return false;
  let rest = value;
  while (Number.isInteger(rest / base)) rest /= base;
  return rest === 1;
}

// Powers of a fraction in lowest terms are in lowest terms, so the terms can be compared alone.
function isPowerOfRatio({ numerator, denominator }: Ratio, base: Ratio): boolean {
  if (numerator === 1n && denominator === 1n) return true;
  const grows = magnitudeOf(base.numerator) > 1n || base.denominator > 1n;
  let top = base.numerator;
  let bottom = base.denominator;
  while (top !== numerator || bottom !== denominator) {
    if (!grows || magnitudeOf(top) > magnitudeOf(numerator) || bottom > denominator) return false;
    top *= base.numerator;
    bottom *= base.denominator;
  }
  return true;
}

function stored(value: number): Ratio {
  let denominator = 1n;
  for (; value % 1 !== 0; value *= 2) denominator *= 2n;
  return { numerator: BigInt(value), denominator };
}
