import { asNumber } from "../checks/_arguments.ts";
import type { Curves } from "./types.ts";

// The tangent is cut off where it reaches this height, which is then scaled to the type's range.
const TAN_HEIGHT = 127.5;

/** The curves of an integer type, each rounded to nearest. */
export function defineCurves(
  max: number,
  signed: boolean,
  saturate: (value: number) => number,
): Curves {
  const lastAngle = signed ? Math.PI : 2 * Math.PI;
  const lastTanAngle = Math.atan(TAN_HEIGHT);
  const logOfMax = Math.log(max);

  const operand = (value: number) => saturate(asNumber(value));
  const shareOfMax = (value: number) => operand(value) / max;
  const nearest = (height: number) => saturate(Math.round(height));
  // Maps a height from -1 to 1 onto the type's range.
  const wave = (height: number) => nearest(max * (signed ? height : (height + 1) / 2));

  return {
    sin: (value) => wave(Math.sin(lastAngle * shareOfMax(value))),
    cos: (value) => wave(Math.cos(lastAngle * shareOfMax(value))),
    tan(value) {
      const fromCentre = signed ? shareOfMax(value) : 2 * shareOfMax(value) - 1;
      return wave(Math.tan(fromCentre * lastTanAngle) / TAN_HEIGHT);
    },
    log: (value) => nearest(max * Math.log(Math.max(1, operand(value))) / logOfMax),
    exp: (value) => nearest(max ** shareOfMax(value)),
  };
}
