// Distribution functions and a test of fit. They use the engine's own Math, and textbook methods
// that share nothing with the library's.
import { assert } from "@std/assert";

export const draws = (count, draw) => Array.from({ length: count }, () => draw());

export function assertShare(values, holds, share) {
  const actual = values.filter(holds).length / values.length;
  assert(Math.abs(actual - share) < 0.025, `a share of ${actual}, not ${share}`);
}

function logGamma(x) {
  if (x < 30) return logGamma(x + 1) - Math.log(x);
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) -
    1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
}

/** The share of a gamma distribution below `x`. Give `logX` where `x` itself underflows. */
export function gammaBelow(shape, x, logX = Math.log(x)) {
  if (x > shape + 10 * Math.sqrt(shape) + 50) return 1;
  let sum = 0;
  for (let term = 1, k = 1; term > sum * 1e-17; term *= x / (shape + k++)) sum += term;
  return sum * Math.exp(shape * logX - x - logGamma(shape + 1));
}

/** The share of a beta distribution below `x`, by its hypergeometric series. */
export function betaBelow(a, b, x) {
  const isPastMiddle = x > (a + 1) / (a + b + 2);
  if (isPastMiddle && 1 - x < (b + 1) / (a + b + 2)) return 1 - betaBelow(b, a, 1 - x);
  let sum = 0;
  for (let term = 1, k = 0; term > sum * 1e-17; term *= x * (a + b + k) / (a + ++k)) sum += term;
  const logScale = logGamma(a + b) - logGamma(a + 1) - logGamma(b);
  return sum * Math.exp(a * Math.log(x) + b * Math.log1p(-x) + logScale);
}

export const normalBelow = (z) => 0.5 + Math.sign(z) * gammaBelow(0.5, z * z / 2) / 2;

/**
 * The probability of each count within 12 deviations of the mean, from the ratios of neighbours.
 * Infinitely many trials give the Poisson distribution.
 */
export function countProbabilities(trials, mean) {
  const p = mean / trials;
  const ratioTo = (k) => trials === Infinity ? mean / k : (trials - k + 1) / k * p / (1 - p);
  const reach = Math.ceil(12 * Math.sqrt(mean * (1 - p)) + 20);
  const middle = Math.round(mean);
  const weights = new Map([[middle, 1]]);
  for (let k = middle + 1; k <= Math.min(trials, middle + reach); k++) {
    weights.set(k, weights.get(k - 1) * ratioTo(k));
  }
  for (let k = middle; k > Math.max(0, middle - reach); k--) {
    weights.set(k - 1, weights.get(k) / ratioTo(k));
  }
  const total = [...weights.values()].reduce((a, b) => a + b);
  return [...weights].map(([k, weight]) => [k, weight / total]).sort(([a], [b]) => a - b);
}

// Some hundred seeded fits are tested, so a right method fails one in a hundred choices of seeds.
const SIGNIFICANCE = 1e-4;
const LEAST_EXPECTED = 10;

/** Pearson's test. A rare outcome is pooled with the next ones until they are common enough. */
export function assertCountsFit(counts, probabilities) {
  const total = counts.reduce((a, b) => a + b);
  const pools = [{ seen: 0, expected: 0 }];
  let unpooled = total;
  probabilities.forEach((probability, i) => {
    const isFull = pools.at(-1).expected >= LEAST_EXPECTED;
    if (isFull && unpooled >= LEAST_EXPECTED) pools.push({ seen: 0, expected: 0 });
    pools.at(-1).seen += counts[i];
    pools.at(-1).expected += probability * total;
    unpooled -= probability * total;
  });
  assert(pools.length > 1, "too few draws to test");
  const statistic = pools.reduce((sum, { seen, expected }) => {
    return sum + (seen - expected) ** 2 / expected;
  }, 0);
  const pValue = 1 - gammaBelow((pools.length - 1) / 2, statistic / 2);
  assert(pValue > SIGNIFICANCE, `chi-squared is ${statistic} over ${pools.length} bins`);
}

/** Checks that `draw` gives each integer from 0 to `size - 1` equally often. */
export function assertEven(draw, size, count = 50_000) {
  const counts = Array(size).fill(0);
  for (let i = 0; i < count; i++) counts[draw()]++;
  assert(Object.keys(counts).length === size, "a draw is out of range");
  assertCountsFit(counts, counts.map(() => 1 / size));
}

/** Checks `draw` against `bounds`: rising pairs of a value and the share of draws up to it. */
export function assertFitsBounds(draw, bounds, count) {
  const values = Float64Array.from(bounds, ([value]) => value);
  const counts = Array(bounds.length + 1).fill(0);
  for (let i = 0; i < count; i++) {
    const value = draw();
    if (!Number.isFinite(value)) throw new Error(`drew ${value}`);
    let low = 0;
    for (let high = values.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[middle] < value) low = middle + 1;
      else high = middle;
    }
    counts[low]++;
  }
  const shares = [0, ...bounds.map(([, share]) => share), 1];
  assertCountsFit(counts, counts.map((_, i) => shares[i + 1] - shares[i]));
}

const TAIL = [1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2];
const BODY = Array.from({ length: 39 }, (_, i) => (i + 1) / 40);
const SHARES = [...TAIL, ...BODY, ...TAIL.map((share) => 1 - share).reverse()];

/** Checks `draw` against the distribution function `below`, with ever finer bins in both tails. */
export function assertFits(draw, below, [min, max], count = 200_000) {
  const bounds = SHARES.map((share) => {
    let [low, high] = [min, max];
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2;
      if (below(middle) < share) low = middle;
      else high = middle;
    }
    return [high, below(high)];
  });
  assertFitsBounds(draw, bounds, count);
}
