import { magnitudeOf } from "../_integer_math.ts";
import { type Mode, restOf, roundsAway } from "./_mode.ts";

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
