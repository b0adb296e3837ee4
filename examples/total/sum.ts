// The exact sum of one column.
import { Exact, parseColumn, type ParseNumberOptions } from "@plumbline/std";
import type { Column } from "./columns.ts";
import { endsWithOwnTotal } from "./doubts.ts";
import type { Warn } from "./reader.ts";
import type { Row } from "./rows.ts";

export interface Sum {
  readonly count: number;
  readonly total: number;
  readonly unit: string | null;
  /** Whether it is to be shown with two decimal places. */
  readonly hasCents: boolean;
}

const DIGITS_OF_A_NUMBER = 15;
const CENTS = /[.,]\d\d(?!\d)/;

/** The column's sum, or a message for each of its faults. */
export function addUp(
  { name, cells }: Column,
  rows: readonly Row[],
  notation: ParseNumberOptions,
  warn: Warn,
): Sum | string[] {
  const result = parseColumn(cells, notation);
  if (!result.ok) {
    return result.errors.map(({ index, message }) =>
      `line ${rows[index].line}, ${name}: ${message}`
    );
  }
  const numbers = result.values.filter((value) => value !== null);
  const total = totalOf(numbers, (message) => warn(`${name}: ${message}`));
  if (total === null) return [`${name}: the total has more digits than a number holds`];
  if (endsWithOwnTotal(numbers, total)) {
    warn(
      `${name}: the last value is the sum of the others, but it stays in, as no label calls it a total`,
    );
  }
  const hasCents = result.unit !== null || cells.some((cell) => CENTS.test(cell));
  return { count: numbers.length, total, unit: result.unit, hasCents };
}

/** The exact sum if a number holds it, else a rounded one if that keeps the cents, else `null`. */
function totalOf(numbers: readonly number[], warn: Warn): number | null {
  try {
    return Exact.sum(numbers);
  } catch {
    // Programs export such values as 0.30000000000000004.
    const size = numbers.reduce((sum, number) => sum + Math.abs(number), 0);
    const digits = DIGITS_OF_A_NUMBER - Math.ceil(Math.log10(size));
    if (digits < 2) return null;
    warn(`the total is rounded to ${digits} decimal places, since a number holds no more`);
    return Exact.sum(numbers, { digits });
  }
}
