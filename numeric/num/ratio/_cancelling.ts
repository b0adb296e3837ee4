// Arithmetic on long ratios in lowest terms. Reducing a result would take a gcd of two long terms.
// Cancelling first pairs each with a term of the other operand, which is usually short (Henrici).
import { greatestCommonDivisor } from "../../_integer_math.ts";
import type { Ratio } from "../_value_types.ts";
import { ofCoprime } from "./_terms.ts";

export function cancelledSum(a: Ratio, b: Ratio): Ratio {
  const shared = greatestCommonDivisor(a.denominator, b.denominator);
  const onlyInA = a.denominator / shared;
  const onlyInB = b.denominator / shared;
  const numerator = a.numerator * onlyInB + b.numerator * onlyInA;
  // Only a factor of both denominators can also divide the sum.
  const factor = greatestCommonDivisor(numerator, shared);
  return ofCoprime(numerator / factor, onlyInA * (b.denominator / factor));
}

export function cancelledProduct(a: Ratio, b: Ratio): Ratio {
  const aOverB = greatestCommonDivisor(a.numerator, b.denominator);
  const bOverA = greatestCommonDivisor(b.numerator, a.denominator);
  return ofCoprime(
    (a.numerator / aOverB) * (b.numerator / bOverA),
    (a.denominator / bOverA) * (b.denominator / aOverB),
  );
}
