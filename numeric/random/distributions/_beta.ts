import type { Source } from "../_xoshiro.ts";
import { drawGamma } from "./_gamma.ts";
import { exp } from "./_portable_math.ts";
import { drawExponential } from "./_ziggurat.ts";

/** From this share on, it is computed from the rest, which has more digits. */
const NEARLY_ALL = 0.999;

export function drawBeta(source: Source, a: number, b: number): number {
  if (a < 1 && b < 1) return drawBelowShapeOne(source, a, b);
  // From a shape of 1 on a gamma number is never 0, so neither is the total.
  return shareOf(drawGamma(source, a, 1), drawGamma(source, b, 1));
}

// Jöhnk's method: the share of `u ** (1 / a)` beside `v ** (1 / b)`, for uniform `u` and `v`, if
// the two add up to 1 at most. Both powers could underflow, so it works on their logarithms, and
// those could overflow, so they are kept multiplied by `-least`.
function drawBelowShapeOne(source: Source, a: number, b: number): number {
  const least = Math.min(a, b);
  for (;;) {
    const x = drawExponential(source) * (least / a);
    const y = drawExponential(source) * (least / b);
    const logLarger = -Math.min(x, y) / least;
    const ratio = exp(-Math.abs(x - y) / least);
    // The first test follows from the second, and spares most draws its cost.
    if (logLarger + ratio > 0 && exp(logLarger) * (1 + ratio) > 1) continue;
    const smallerShare = ratio / (1 + ratio);
    return x > y ? smallerShare : 1 - smallerShare;
  }
}

/** `x / (x + y)`, without overflow. */
function shareOf(x: number, y: number): number {
  const total = x + y;
  if (total === Infinity) return shareOf(x / 2, y / 2);
  const share = x / total;
  return share < NEARLY_ALL ? share : 1 - y / total;
}
