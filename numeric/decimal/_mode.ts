import { refuse } from "../../internal/_message.ts";

/**
 * The nine rounding modes of `Intl.NumberFormat`. Taken from a tuple, the union has no name of its
 * own, so the compiler can write it into a user's declaration file.
 * @internal
 */
export type Mode = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
][number];

/** What is left over below the last kept unit. The values are in order of size. */
export const EXACT = 0;
export const BELOW_HALF = 1;
export const HALF = 2;
export const ABOVE_HALF = 3;

/** What a division left over, from twice its remainder. */
export function restOf(twiceRemainder: bigint, divisor: bigint): number {
  if (twiceRemainder > divisor) return ABOVE_HALF;
  if (twiceRemainder === divisor) return HALF;
  return twiceRemainder > 0n ? BELOW_HALF : EXACT;
}

/** Whether a magnitude that was cut down to an `odd` or even count of units goes up by one. */
export function roundsAway(mode: Mode, negative: boolean, odd: boolean, rest: number): boolean {
  switch (mode) {
    case "halfCeil":
      return rest > (negative ? HALF : BELOW_HALF);
    case "halfFloor":
      return rest > (negative ? BELOW_HALF : HALF);
    case "halfEven":
      return rest > (odd ? BELOW_HALF : HALF);
    case "halfExpand":
      return rest > BELOW_HALF;
    case "halfTrunc":
      return rest > HALF;
    case "ceil":
      return rest > EXACT && !negative;
    case "floor":
      return rest > EXACT && negative;
    case "expand":
      return rest > EXACT;
    case "trunc":
      return false;
    default:
      return refuseMode(mode);
  }
}

/**
 * What to add to a count of steps so that rounding it down rounds it in this mode, unless it is
 * whole or a tie. NaN for what is no mode.
 */
export function offsetOf(mode: string, negative: boolean): number {
  switch (mode) {
    case "halfCeil":
    case "halfExpand":
    case "halfEven":
    case "halfFloor":
    case "halfTrunc":
      return 0.5;
    case "floor":
      return 0;
    case "ceil":
      return 1;
    case "trunc":
      return Number(negative);
    case "expand":
      return Number(!negative);
    default:
      return NaN;
  }
}

/** Throws for an unknown mode, also where no value will reach the rounding. */
export function checkMode(mode: Mode): void {
  if (Number.isNaN(offsetOf(mode, false))) refuseMode(mode);
}

function refuseMode(mode: unknown): never {
  refuse("round in mode", mode, "a RoundingMode", "string");
}
