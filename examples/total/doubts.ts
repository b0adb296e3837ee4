// What could make a total mislead, although each of its cells reads as a number.
import { parseNumber } from "@plumbline/std";
import type { Column } from "./columns.ts";
import type { Warn } from "./reader.ts";

const CURRENCY_CODE = /^[A-Z]{3}$/;
const BANK_MARK = /^(C|D|S|H|CR|DR|DB|credit|debit|soll|haben|af|bij|\+|-)\.?$/i;

/** Whether the last number is the sum of two or more above it. */
export function endsWithOwnTotal(numbers: readonly number[], total: number): boolean {
  return numbers.length > 2 && total !== 0 && total === 2 * numbers.at(-1)!;
}

/** Notes each column that changes what the amounts beside it mean. */
export function warnOfOtherColumns(columns: Column[], chosen: Column[], warn: Warn): void {
  const hasSigns = chosen.some(({ cells }) => cells.some((cell) => cell.startsWith("-")));
  for (const { name, cells } of columns) {
    if (kindsIn(cells.filter(Boolean), isCurrency) > 1) {
      warn(`${name} has several currencies, which the totals mix`);
    }
    // Some banks mark only the credits.
    if (!hasSigns && kindsIn(cells, (cell) => cell === "" || BANK_MARK.test(cell)) > 1) {
      warn(`${name} seems to mark debits and credits with their signs, which the totals ignore`);
    }
  }
}

function isCurrency(cell: string): boolean {
  return CURRENCY_CODE.test(cell) && parseNumber(`1 ${cell}`).ok;
}

/** How many different cells there are, or 0 unless all pass. */
function kindsIn(cells: readonly string[], passes: (cell: string) => boolean): number {
  const seen = new Set<string>();
  for (const cell of cells) {
    if (seen.has(cell)) continue;
    if (!passes(cell)) return 0;
    seen.add(cell);
  }
  return seen.size;
}
