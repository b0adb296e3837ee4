import { bitLength } from "../float/_binary.ts";
import { magnitudeOf } from "../integer/_integer_math.ts";
import { type Mode, restOf, roundsAway } from "./_mode.ts";

// Well over a double's 53, so that the last bit lies below the one that decides a tie.
const QUOTIENT_BITS = 64;

/** `numerator / denominator` rounded to an integer, for a denominator other than 0. */
export function roundQuotient(numerator: bigint, denominator: bigint, mode: Mode): bigint {
  const negative = (numerator < 0n) !== (denominator < 0n);
  const dividend = magnitudeOf(numerator);
  const divisor = magnitudeOf(denominator);
  const whole = dividend / divisor;
  const rest = restOf(2n * (dividend - whole * divisor), divisor);
  const rounded = roundsAway(mode, negative, (whole & 1n) === 1n, rest) ? whole + 1n : whole;
  return negative ? -rounded : rounded;
}

/** The double nearest to a quotient that is 0 or above 1e-250 in size, for a denominator above 0. */
export function nearestDouble(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  const shift = Math.max(0, QUOTIENT_BITS + bitLength(denominator) - bitLength(numerator));
  const dividend = magnitudeOf(numerator) << BigInt(shift);
  // Setting the last bit for a remainder keeps a near tie from being rounded as a tie.
  const inexactBit = dividend % denominator === 0n ? 0n : 1n;
  const magnitude = Number((dividend / denominator) | inexactBit) / Number(1n << BigInt(shift));
  return numerator < 0n ? -magnitude : magnitude;
}
