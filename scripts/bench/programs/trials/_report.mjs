// No two generators give the same draws, so the report keeps only what a million trials settle.
export const TRIALS = 1_000_000;
export const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

export function report(percentiles, counts) {
  const percents = counts.map((count) => 5 * Math.round(20 * count / TRIALS));
  console.log(percentiles.map(Math.round).join(" "), percents.join(" "));
}
