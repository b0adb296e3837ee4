import { magnitudeOf } from "../integer/_integer_math.ts";
import { bigDecimalOf, coefficientAt } from "./_big_decimal.ts";
import { RELATIVE_ERROR } from "./_double.ts";
import { commonScale, printsShort } from "./_scale.ts";

// Far more than subnormal operands can be off by, whose error is not relative.
const ABSOLUTE_ERROR = 1e-300;

/**
 * Whether two finite numbers differ by at most `tolerance`. As with remainders, this is decided in
 * binary only where an operand has more than 15 digits and no power of ten makes safe integers.
 */
export function isWithinTolerance(value: number, other: number, tolerance = 0): boolean {
  if (tolerance === 0) return value === other;
  const distance = Math.abs(value - other);
  const error = (Math.abs(value) + Math.abs(other) + tolerance) * RELATIVE_ERROR + ABSOLUTE_ERROR;
  // Most distances are too far from the tolerance for decimal and binary to disagree.
  if (Math.abs(distance - tolerance) > error) return distance <= tolerance;
  return !exceedsNarrowly(value, other, tolerance);
}

function exceedsNarrowly(value: number, other: number, tolerance: number): boolean {
  const scaled = commonScale(value, other, tolerance);
  if (scaled) {
    const [a, b, limit] = scaled;
    return Math.abs(a - b) > limit;
  }
  const operands = [value, other, tolerance];
  if (!operands.every(printsShort)) return Math.abs(value - other) > tolerance;
  const decimals = operands.map(bigDecimalOf);
  const unit = Math.min(...decimals.map(({ exponent }) => exponent));
  const [a, b, limit] = decimals.map((decimal) => coefficientAt(decimal, unit));
  return magnitudeOf(a - b) > limit;
}
