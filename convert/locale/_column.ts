// A column while it is read. To keep a million cells small, nothing is stored for a cell but its
// value. Cells are only counted, and the column is read again if the counts show a need to.
import { asText } from "../../internal/_message.ts";
import { type Amount, isDashAlone } from "./_amount.ts";
import { amountReader } from "./_amount_reader.ts";
import { type Fault, isRefusal, type Refusal } from "./_refusal.ts";
import type { Settings } from "./_settings.ts";

/** How many cells are of some kind, and the index of the first. */
export interface Tally {
  count: number;
  first: number;
}

export interface Column {
  readonly texts: readonly (string | null | undefined)[];
  readonly settings: Settings;
  readonly read: (text: string) => Amount | Refusal;
  readonly values: (number | null)[];
  readonly faults: Map<number, Fault>;
  /** The cells that could be taken apart and have a unit, under its names. */
  readonly spellings: Map<string, Tally>;
}

export function columnOf(cells: Iterable<string | null | undefined>, settings: Settings): Column {
  const texts = [...cells];
  return {
    texts,
    settings,
    read: amountReader(settings),
    values: new Array(texts.length),
    faults: new Map(),
    spellings: new Map(),
  };
}

/** Takes a cell apart. If it holds no amount, this settles it as empty or as faulty. */
export function readCell(column: Column, index: number): Amount | undefined {
  const text = asText(column.texts[index] ?? "");
  const amount = column.read(text);
  if (!isRefusal(amount)) {
    countSpelling(column.spellings, amount, index);
    return amount;
  }
  if (amount.code === "empty" || isDashAlone(text, column.settings)) column.values[index] = null;
  else column.faults.set(index, amount);
  return undefined;
}

/** The amount of a cell that could be taken apart. */
export function amountAt({ texts, read }: Column, index: number): Amount {
  return read(texts[index]!) as Amount;
}

/** Takes every cell apart again, and visits those that hold an amount. */
export function forEachAmount(
  { texts, read }: Column,
  visit: (amount: Amount, index: number) => void,
): void {
  for (let index = 0; index < texts.length; index++) {
    const amount = read(texts[index] ?? "");
    if (!isRefusal(amount)) visit(amount, index);
  }
}

export function setOutcome(column: Column, index: number, outcome: number | Fault): void {
  if (typeof outcome !== "number") return void column.faults.set(index, outcome);
  column.values[index] = outcome;
  if (column.faults.size > 0) column.faults.delete(index);
}

export function emptyTally(): Tally {
  return { count: 0, first: 0 };
}

export function countCell(tally: Tally, index: number): void {
  if (tally.count++ === 0) tally.first = index;
}

export function countSpelling(spellings: Map<string, Tally>, amount: Amount, index: number): void {
  const { units } = amount;
  if (units.length === 0) return;
  const names = units.length > 1 ? units[0].unit.name + units[1].unit.name : units[0].unit.name;
  const tally = spellings.get(names);
  if (tally) tally.count++;
  else spellings.set(names, { count: 1, first: index });
}

/** The tallies that have cells, the largest first. On a tie, the one that starts higher up wins. */
export function majorityFirst(tallies: Iterable<Tally>): Tally[] {
  return [...tallies].filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count || a.first - b.first);
}
