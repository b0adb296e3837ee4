// What the simulation prints.
import { Bulk } from "@plumbline/std";

const CHANCES = [10, 50, 80, 95, 99];
const MOST_ROWS = 16;
const BAR_WIDTH = 48;

export const withCommas = (count: number): string => count.toLocaleString("en-US");

/** The quantiles and the histogram of a tally, which counts the trials for each number of days. */
export function report(tally: readonly number[]): string[] {
  const days = new Uint16Array(Bulk.sum(tally));
  let filled = 0;
  tally.forEach((count, day) => days.fill(day, filled, filled += count));

  // The long, thin tail goes into one last row.
  const rows = histogramRows(tally, days[0], Math.ceil(Bulk.quantile(days, 0.999)));
  const tallest = Math.max(...rows.map(({ count }) => count));
  return [
    `It takes ${Bulk.mean(days).toFixed(1)} days on average.`,
    ...CHANCES.map((chance) =>
      `  ${chance}% of the trials are done by day ${Math.ceil(Bulk.quantile(days, chance / 100))}`
    ),
    "",
    "     days  trials",
    ...rows.map(({ label, count }) => {
      const percent = (100 * count / days.length).toFixed(1);
      const bar = "█".repeat(Math.round(BAR_WIDTH * count / tallest));
      return `${label.padStart(9)}  ${percent.padStart(5)}%  ${bar}`.trimEnd();
    }),
  ];
}

function histogramRows(tally: readonly number[], first: number, last: number) {
  const width = Math.ceil((last - first + 1) / MOST_ROWS);
  const rows = [];
  let start = first;
  for (; start <= last; start += width) {
    const label = width === 1 ? `${start}` : `${start}-${start + width - 1}`;
    rows.push({ label, count: Bulk.sum(tally.slice(start, start + width)) });
  }
  if (start < tally.length) rows.push({ label: `${start}+`, count: Bulk.sum(tally.slice(start)) });
  return rows;
}
