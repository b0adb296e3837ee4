// The probability of a count in Loader's saddle-point form. The usual difference of log-factorials
// loses every digit at a mean of 1e15; here each term is about as small as the result.
import { exp, log1pMinusX } from "./_portable_math.ts";

const SQRT_TAU = 2.5066282746310007;

/** `stirlingError` from 1 on, as far as its series is too coarse. */
const STIRLING_ERRORS = [
  0.08106146679532726,
  0.0413406959554093,
  0.02767792568499834,
  0.020790672103765093,
  0.016644691189821193,
  0.013876128823070748,
  0.01189670994589177,
  0.010411265261972096,
  0.009255462182712733,
  0.00833056343336287,
  0.007573675487951841,
  0.00694284010720953,
  0.006408994188004207,
  0.0059513701127588475,
  0.005554733551962801,
];

/**
 * The probability of `count` successes in `trials`, where `excess` is the count less the mean.
 * Infinitely many trials give the Poisson distribution.
 */
export function countProbability(trials: number, count: number, excess: number): number {
  const ofSuccesses = poissonProbability(count, excess);
  if (trials === Infinity) return ofSuccesses;
  // A binomial count is one of two Poisson counts whose total is known.
  return ofSuccesses * poissonProbability(trials - count, -excess) / poissonProbability(trials, 0);
}

function poissonProbability(count: number, excess: number): number {
  if (count === 0) return exp(excess);
  const exponent = count * log1pMinusX(-excess / count) - stirlingError(count);
  return exp(exponent) / (SQRT_TAU * Math.sqrt(count));
}

/** The logarithm of `n!`, less that of Stirling's formula for it. */
function stirlingError(n: number): number {
  if (n <= STIRLING_ERRORS.length) return STIRLING_ERRORS[n - 1];
  const z = 1 / (n * n);
  return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * (1 / 1680 - z * (1 / 1188))))) / n;
}
