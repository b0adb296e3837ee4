import { refuse } from "../../../internal/_message.ts";
import { asFinite } from "../../checks/_arguments.ts";
import { drawFloat } from "../_draw.ts";
import type { Source } from "../_xoshiro.ts";

export function drawUniform(source: Source, min: number, max: number): number {
  asFinite("draw numbers from", min);
  if (asFinite("draw numbers below", max) < min) {
    refuse("draw numbers below", max, `a number above ${min}, or equal to it`);
  }
  const fraction = drawFloat(source);
  const span = max - min;
  const value = span < Infinity
    ? min + fraction * span
    : 2 * (min / 2 + fraction * (max / 2 - min / 2));
  // Rounding gives each end half of a number's share, so `max`'s half makes `min`'s whole.
  return value < max ? value : min;
}
