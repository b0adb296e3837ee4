import { refuse } from "../../../internal/_message.ts";
import { asFinite } from "../../checks/_arguments.ts";
import { drawFloat } from "../_draw.ts";
import type { Source } from "../_xoshiro.ts";

export function drawTriangular(source: Source, min: number, mode: number, max: number): number {
  asFinite("draw numbers from", min);
  if (asFinite("draw numbers up to", max) < min) {
    refuse("draw numbers up to", max, `a number from ${min} up`);
  }
  if (asFinite("draw with the mode", mode) < min || mode > max) {
    refuse("draw with the mode", mode, `a number from ${min} to ${max}`);
  }
  const share = drawFloat(source);
  if (min === max) return min;
  const value = max - min < Infinity
    ? quantileOf(share, min, mode, max)
    : 2 * quantileOf(share, min / 2, mode / 2, max / 2);
  // Rounding may pass an end.
  return Math.min(Math.max(value, min), max);
}

/** The number below which `share` of the triangle's area lies. */
function quantileOf(share: number, min: number, mode: number, max: number): number {
  const span = max - min;
  const belowMode = (mode - min) / span;
  return share < belowMode
    ? min + span * Math.sqrt(share * belowMode)
    : max - span * Math.sqrt((1 - share) * ((max - mode) / span));
}
