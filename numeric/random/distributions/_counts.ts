// One method serves both distributions: a Poisson count is a binomial one with infinitely many
// trials, and a probability `p` of 0 for each.
import { drawFloat } from "../_draw.ts";
import type { Source } from "../_xoshiro.ts";
import { countProbability } from "./_count_probability.ts";
import { exp, log1pMinusX } from "./_portable_math.ts";

/** From this mean on the hat fits. Below it a search takes few steps. */
const LEAST_MEAN_FOR_HAT = 10;

/** How far from the middle of the hat the squeeze holds, where its ends are at 0.5. */
export const SQUEEZE_REACH = 0.43;

export function drawPoisson(source: Source, mean: number): number {
  return mean < LEAST_MEAN_FOR_HAT
    ? drawBySearch(source, mean, 0, exp(-mean))
    : drawUnderHat(source, mean, 0, Infinity);
}

export function drawBinomial(source: Source, trials: number, p: number): number {
  return p > 0.5 ? trials - drawRarer(source, trials, 1 - p) : drawRarer(source, trials, p);
}

/** A binomial count for `p` up to 0.5. */
function drawRarer(source: Source, trials: number, p: number): number {
  const mean = trials * p;
  return mean < LEAST_MEAN_FOR_HAT
    ? drawBySearch(source, mean, p, exp(trials * log1pMinusX(-p) - mean))
    : drawUnderHat(source, mean, p, trials);
}

/** Takes the probabilities of 0, 1, 2 and so on from a uniform number, until it is used up. */
function drawBySearch(source: Source, mean: number, p: number, probabilityOfZero: number): number {
  // Rounding can leave the total of all probabilities just below the number drawn.
  for (;;) {
    let left = drawFloat(source);
    let probability = probabilityOfZero;
    for (let count = 0; probability > 0; count++) {
      if (left < probability) return count;
      left -= probability;
      probability *= (mean - count * p) / ((count + 1) * (1 - p));
    }
  }
}

/** A curve that is nowhere below the probabilities, and from which it is easy to draw. */
interface Hat {
  readonly width: number;
  readonly tailWeight: number;
  readonly area: number;
  /** Within the squeeze's reach, the probabilities are at least this part of the hat. */
  readonly squeeze: number;
}

/**
 * The shape is that of Hörmann's BTRS. The area and the squeeze are fitted to the probabilities
 * themselves, where his are relative to that of the mode. The tests check that both bounds hold.
 */
export function hatFor(mean: number, p: number): Hat {
  const width = 1.15 + 2.53 * Math.sqrt(mean * (1 - p));
  return {
    width,
    tailWeight: -0.0873 + 0.0248 * width + 0.01 * p,
    area: 1.13 + 2.2 / width,
    squeeze: 0.92 - 4.4 / width,
  };
}

/** Transformed rejection: a point under the hat is kept if it is under its count's probability. */
function drawUnderHat(source: Source, mean: number, p: number, trials: number): number {
  const { width, tailWeight, area, squeeze } = hatFor(mean, p);
  // Counts are measured from here, since a huge mean would swallow their fractions.
  const base = Math.floor(mean);
  const meanOffset = mean - base;
  for (;;) {
    const across = drawFloat(source) - 0.5;
    const up = drawFloat(source);
    const toEnd = 0.5 - Math.abs(across);
    const offset = Math.floor((2 * tailWeight / toEnd + width) * across + meanOffset + 0.5);
    const count = base + offset;
    if (count < 0 || count > trials) continue;
    if (Math.abs(across) <= SQUEEZE_REACH && up < squeeze) return count;
    const hatHeight = area / (tailWeight / (toEnd * toEnd) + width);
    if (up * hatHeight < countProbability(trials, count, offset - meanOffset)) return count;
  }
}
