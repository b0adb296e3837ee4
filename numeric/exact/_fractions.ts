// Before a rounding, a factor is read as a step is: `5 / 30` stands for a sixth, and not for the
// 0.16666666666666666 that it prints. Only if no number prints as the result of that reading do the
// callers go by the printed digits, so that `1 / 3` times 1e18 has a result as its neighbours do.
import { FOUR_PLACES, shortUnits } from "../decimal/_scale.ts";
import { readStep } from "../decimal/_step.ts";

export function isFraction(value: number): boolean {
  // A number of up to four places is too short or too large for one, which is quicker to tell.
  return Number.isNaN(shortUnits(value, FOUR_PLACES)) && readStep(Math.abs(value)).isFraction;
}

/** The numerator of a fraction, and any other number as it is. */
export function numeratorOf(value: number): number {
  return isFraction(value) ? Math.sign(value) * readStep(Math.abs(value)).units : value;
}

/** The denominator of a fraction, and 1 for any other number. */
export function denominatorOf(value: number): number {
  return isFraction(value) ? readStep(Math.abs(value)).scale : 1;
}
