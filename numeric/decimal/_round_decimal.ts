import { type Decimal, makeDecimal } from "./_digits.ts";
import { ABOVE_HALF, BELOW_HALF, HALF, type Mode, roundsAway } from "./_mode.ts";

// A unit of 1e400 overflows as any larger one would, and its exponent prints as digits.
const MAX_UNIT_EXPONENT = 400;

/** Rounds digits as they are written to `places` decimal places, in linear time. */
export function roundDecimal(decimal: Decimal, places: number, mode: Mode): Decimal {
  const { negative, digits, exponent } = decimal;
  const keptLength = digits.length + exponent + places;
  if (!digits || keptLength >= digits.length) return decimal;

  // The leading zero takes a carry out of the first digit.
  const kept = "0" + digits.slice(0, Math.max(0, keptLength));
  const rest = keptLength < 0 ? BELOW_HALF : restOfDigits(digits.slice(keptLength));
  const unit = Math.min(MAX_UNIT_EXPONENT, -places);
  let last = kept.length - 1;
  if (!roundsAway(mode, negative, Number(kept[last]) % 2 === 1, rest)) {
    return makeDecimal(negative, kept, unit);
  }
  while (kept[last] === "9") last--;
  const raised = kept.slice(0, last) + (Number(kept[last]) + 1);
  return makeDecimal(negative, raised, unit + kept.length - raised.length);
}

function restOfDigits(dropped: string): number {
  if (dropped === "5") return HALF;
  return dropped > "5" ? ABOVE_HALF : BELOW_HALF;
}
