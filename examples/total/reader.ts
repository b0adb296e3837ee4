// How the cells are read while the table is being looked at. `sum.ts` has the last word.
import { parseColumn, parseNumber, type ParseNumberOptions } from "@plumbline/std";

export type Warn = (message: string) => void;

export interface Reader {
  /** A cell that the locale refuses is still a number, so its column is reported and not skipped. */
  isNumber(cell: string): boolean;
  /** The value of each cell, or `null` where it has none. */
  valuesOf(cells: readonly string[]): (number | null)[];
}

// It would read as so many quetzals.
const QUARTER = /^Q[1-4]$/;
// Only for telling numbers from text, where the sign does not matter.
const USUAL_MARKS = { signs: { CR: 1, DR: 1 } };
const HALF_A_CENT = 0.005;

export function readerFor(notation: ParseNumberOptions): Reader {
  return {
    isNumber: (cell) =>
      !QUARTER.test(cell) && (readsAsNumber(cell, USUAL_MARKS) || readsAsNumber(cell, notation)),
    valuesOf(cells) {
      const column = parseColumn(cells, notation);
      if (column.ok) return column.values;
      const bad = new Set(column.errors.map(({ index }) => index));
      const rest = parseColumn(cells.map((cell, i) => bad.has(i) ? "" : cell), notation);
      return rest.ok ? rest.values : cells.map(() => null);
    },
  };
}

/** Whether two amounts other than 0 are the same to the cent, whatever their signs. */
export function isSameSize(first: number, second: number): boolean {
  return first !== 0 && Math.abs(Math.abs(first) - Math.abs(second)) < HALF_A_CENT;
}

function readsAsNumber(cell: string, notation: ParseNumberOptions): boolean {
  const result = parseNumber(cell, notation);
  return result.ok || result.code === "ambiguous" || result.code === "range";
}
