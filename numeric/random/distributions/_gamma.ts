import { drawFloat } from "../_draw.ts";
import type { Source } from "../_xoshiro.ts";
import { exp, log, log1pMinusX } from "./_portable_math.ts";
import { drawExponential, drawNormal } from "./_ziggurat.ts";

/** Below this logarithm, a factor may underflow although the scaled result does not. */
const TINY_LOG = -500;

export function drawGamma(source: Source, shape: number, scale: number): number {
  if (shape >= 1) return drawFromShapeOne(source, shape) * scale;
  // A draw of the next shape up, times a uniform number to the power of 1 / shape.
  const larger = drawFromShapeOne(source, shape + 1);
  const logFactor = -drawExponential(source) / shape;
  return logFactor > TINY_LOG
    ? larger * exp(logFactor) * scale
    : exp(logFactor + log(larger) + log(scale));
}

// Marsaglia and Tsang's method: `center * (1 + step)³` for a normal step, thinned to fit. It is
// written in terms of the step, which a huge shape makes too small to survive being added to 1.
function drawFromShapeOne(source: Source, shape: number): number {
  const center = shape - 1 / 3;
  const stepSize = 1 / (3 * Math.sqrt(center));
  for (;;) {
    const normal = drawNormal(source);
    const step = normal * stepSize;
    if (step <= -1) continue;
    const square = normal * normal;
    const height = drawFloat(source);
    const isUnderSqueeze = height < 1 - 0.0331 * square * square;
    if (
      isUnderSqueeze ||
      log(height) < square / 2 + center * (3 * log1pMinusX(step) - step * step * (3 + step))
    ) {
      return timesCube(center, step);
    }
  }
}

/** `center * (1 + step)³`, in the form that loses fewer bits. */
function timesCube(center: number, step: number): number {
  if (step > -0.5) return center + center * (step * (3 + step * (3 + step)));
  const base = 1 + step;
  return center * (base * base * base);
}
