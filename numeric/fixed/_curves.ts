import { asNumber } from "../_check.ts";
import type { Curves } from "./types.ts";

// The tangent is cut off where it reaches this height, which is then scaled to the type's range.
const TAN_HEIGHT = 127.5;

/** The curves of an integer type, each rounded to nearest. */
export function defineCurves(
  max: number,
  signed: boolean,
  saturate: (value: number) => number,
): Curves {
  const curve = (height: (t: number, value: number) => number) => (input: number) => {
    const value = saturate(asNumber(input));
    return saturate(Math.round(height(value / max, value)));
  };
  // Maps a wave in -1..1 onto the range.
  const wave = (f: (t: number) => number) => curve((t) => max * (signed ? f(t) : (f(t) + 1) / 2));
  const turn = signed ? Math.PI : 2 * Math.PI;
  return {
    sin: wave((t) => Math.sin(turn * t)),
    cos: wave((t) => Math.cos(turn * t)),
    tan: wave((t) => Math.tan((signed ? t : 2 * t - 1) * Math.atan(TAN_HEIGHT)) / TAN_HEIGHT),
    log: curve((_, value) => value < 1 ? 0 : max * Math.log(value) / Math.log(max)),
    exp: curve((t) => max ** t),
  };
}
