// A column while it is read. To keep a million cells small, nothing is stored for a cell but its
// value and its index in a list, and the few cells that need a second look are taken apart again.
import { asText } from "../../internal/_message.ts";
import { rememberedAffixes } from "./_affixes.ts";
import { type Amount, isDashAlone, readAmount } from "./_amount.ts";
import { type Fault, isRefusal } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";

/** The indices of some cells, with that of the highest cell first. */
export type Cells = readonly number[];

export interface Column {
  readonly texts: readonly (string | null | undefined)[];
  readonly settings: Settings;
  readonly values: (number | null)[];
  readonly faults: Map<number, Fault>;
  /** The cells that could be taken apart, under the names of their units. */
  readonly cellsByUnit: Map<string, number[]>;
}

export function columnOf(cells: Iterable<string | null | undefined>, settings: Settings): Column {
  const texts = [...cells];
  const values = new Array<number | null>(texts.length);
  return { texts, settings, values, faults: new Map(), cellsByUnit: new Map() };
}

/** Takes each cell apart, and gives it the outcome that `evaluate` finds for its amount. */
export function readCells(
  column: Column,
  evaluate: (amount: Amount, index: number) => number | Fault,
): void {
  const { texts, settings, values, faults, cellsByUnit } = column;
  const readAffixes = rememberedAffixes(settings);
  for (let index = 0; index < texts.length; index++) {
    const text = asText(texts[index] ?? "");
    const amount = readAmount(text, settings, readAffixes);
    if (!isRefusal(amount)) {
      setOutcome(column, index, evaluate(amount, index));
      const names = unitNames(amount);
      const cells = cellsByUnit.get(names);
      if (cells) cells.push(index);
      else cellsByUnit.set(names, [index]);
    } else if (amount.code === "empty" || isDashAlone(text, settings)) {
      values[index] = null;
    } else {
      faults.set(index, amount);
    }
  }
}

/** The amount of a cell that `readCells` could take apart. */
export function amountAt({ texts, settings }: Column, index: number): Amount {
  return readAmount(texts[index]!, settings) as Amount;
}

export function setOutcome(column: Column, index: number, outcome: number | Fault): void {
  if (typeof outcome !== "number") return void column.faults.set(index, outcome);
  column.values[index] = outcome;
  if (column.faults.size > 0) column.faults.delete(index);
}

export function markMixed(column: Column, cells: Cells, expected: string): void {
  for (const index of cells) setOutcome(column, index, { code: "mixed", expected });
}

/** The groups that have cells, the largest first. On a tie, the one that starts higher up wins. */
export function majorityFirst(groups: readonly Cells[]): Cells[] {
  return groups.filter((cells) => cells.length > 0)
    .sort((a, b) => b.length - a.length || a[0] - b[0]);
}

function unitNames({ units }: Amount): string {
  if (units.length === 0) return "";
  return units.length === 1 ? units[0].unit.name : `${units[0].unit.name} ${units[1].unit.name}`;
}
