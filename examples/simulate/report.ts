// What the simulation prints.
import { Bulk } from "@plumbline/std";

const CHANCES = [10, 50, 80, 95, 99];
/** The long, thin tail goes into one last row. */
const SHARE_BEFORE_TAIL = 0.999;
const MOST_ROWS = 16;
const BAR_WIDTH = 48;

export const withCommas = (count: number): string => count.toLocaleString("en-US");

/** The quantiles and the histogram of a tally, which counts the trials for each number of days. */
export function report(tally: readonly number[]): string[] {
  const days = new Uint16Array(Bulk.sum(tally));
  let filled = 0;
  tally.forEach((count, day) => days.fill(day, filled, filled += count));

  const shares = CHANCES.map((chance) => chance / 100).concat(SHARE_BEFORE_TAIL);
  const doneBy = Bulk.quantiles(days, shares).map(Math.ceil);
  const rows = histogramRows(days, doneBy.at(-1)!);
  const tallest = Math.max(...rows.map(({ count }) => count));
  return [
    `It takes ${Bulk.mean(days).toFixed(1)} days on average.`,
    ...CHANCES.map((chance, i) => `  ${chance}% of the trials are done by day ${doneBy[i]}`),
    "",
    "     days  trials",
    ...rows.map(({ label, count }) => {
      const percent = (100 * count / days.length).toFixed(1);
      const bar = "█".repeat(Math.round(BAR_WIDTH * count / tallest));
      return `${label.padStart(9)}  ${percent.padStart(5)}%  ${bar}`.trimEnd();
    }),
  ];
}

/** `days` is in rising order. */
function histogramRows(days: Uint16Array, last: number) {
  const first = days[0];
  const width = Math.ceil((last - first + 1) / MOST_ROWS);
  const bins = Math.ceil((last - first + 1) / width);
  const end = first + bins * width;
  // The edges lie between the days, since the last bin holds its upper edge too.
  const { counts, above } = Bulk.histogram(days, { min: first - 0.5, max: end - 0.5, bins });
  const rows = counts.map((count, bin) => {
    const start = first + bin * width;
    return { label: width === 1 ? `${start}` : `${start}-${start + width - 1}`, count };
  });
  if (above > 0) rows.push({ label: `${end}+`, count: above });
  return rows;
}
