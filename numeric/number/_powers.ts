import { magnitudeOf } from "../_integer_math.ts";
import type { Ratio } from "../num/_value_types.ts";
import { fromDecimal } from "../num/ratio.ts";

/**
 * Whether `value` is exactly a whole power of `base`. 1e23 is a power of 10 only as it prints, and
 * `2 ** 60` a power of 2 only as it is stored, so both readings count.
 */
export function isExactPower(value: number, base: number): boolean {
  return isPowerOfRatio(fromDecimal(value), fromDecimal(base)) ||
    isPowerOfRatio(stored(value), stored(base));
}

// Powers of a fraction in lowest terms are in lowest terms, so the terms can be compared alone.
function isPowerOfRatio({ numerator, denominator }: Ratio, base: Ratio): boolean {
  const { numerator: top, denominator: bottom } = base;
  const grows = magnitudeOf(top) > 1n || bottom > 1n;
  let p = 1n;
  let q = 1n;
  while (p !== numerator || q !== denominator) {
    if (!grows) return numerator === top && denominator === bottom;
    if (magnitudeOf(p) > magnitudeOf(numerator) || q > denominator) return false;
    p *= top;
    q *= bottom;
  }
  return true;
}

function stored(value: number): Ratio {
  let denominator = 1n;
  for (; value % 1 !== 0; value *= 2) denominator *= 2n;
  return { numerator: BigInt(value), denominator };
}
