import { asText, refuseKind } from "../internal/_message.ts";
import { readAmount } from "./locale/_amount.ts";
import { type Cell, settleByClearCells, settleByLocale, settleUnit } from "./locale/_cells.ts";
import { type Fault, faultMessage, isRefusal } from "./locale/_refusal.ts";
import { type ParseNumberOptions, type Settings, settingsOf } from "./locale/_settings.ts";

/** Why one cell of a column has no value. */
export interface ParseColumnError {
  /** The cell's place in the column, from 0. */
  readonly index: number;
  /** A code of `parseNumber`, or `mixed` for a cell that disagrees with the others. */
  readonly code: "invalid" | "ambiguous" | "range" | "mixed";
  /** Shows the cell, and says what was expected. */
  readonly message: string;
}

/** What {@linkcode parseColumn} gives: a value for every cell, or an error for each bad one. */
export type ParseColumnResult =
  | { readonly ok: true; readonly values: (number | null)[]; readonly unit: string | null }
  | { readonly ok: false; readonly errors: ParseColumnError[] };

/**
 * Reads the cells of one column together, so that one clear cell such as `12,50` settles what
 * `1.234` means. With no such cell and no `locale`, `1.234` is `ambiguous`. Cells that disagree with
 * most others on the decimal separator or the unit are `mixed`.
 *
 * A blank or missing cell has the value `null`. `unit` is the column's unit as it was first
 * written, or `null` if there is none, or if `units` allowed several.
 *
 * @example
 * ```ts
 * import { parseColumn } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseColumn(["1.234", "7,5 €", ""]), {
 *   ok: true,
 *   values: [1234, 7.5, null],
 *   unit: "€",
 * });
 * assertEquals(parseColumn(["1.234", "2.500"]).ok, false);
 * ```
 */
export function parseColumn(
  texts: Iterable<string | null | undefined>,
  options: ParseNumberOptions = {},
): ParseColumnResult {
  if (typeof texts !== "object" || texts === null || !(Symbol.iterator in texts)) {
    refuseKind("read the column", texts, "a list of strings");
  }
  const settings = settingsOf(options);
  const values: (number | null)[] = [];
  const errors: ParseColumnError[] = [];
  const cells: Cell[] = [];
  for (const entry of texts) {
    const index = values.length;
    values.push(null);
    const text = asText(entry ?? "");
    const amount = readAmount(text, settings);
    if (!isRefusal(amount)) cells.push({ index, text, amount, outcome: NaN });
    else if (amount.code !== "empty") errors.push(errorAt(index, text, amount, settings));
  }

  if (settings.conventions) settleByLocale(cells, settings.conventions);
  else settleByClearCells(cells, settings);
  const unit = settleUnit(cells, settings);

  for (const { index, text, outcome } of cells) {
    if (typeof outcome === "number") values[index] = outcome;
    else errors.push(errorAt(index, text, outcome, settings));
  }
  if (errors.length === 0) return { ok: true, values, unit };
  return { ok: false, errors: errors.sort((a, b) => a.index - b.index) };
}

function errorAt(index: number, text: string, fault: Fault, settings: Settings): ParseColumnError {
  // An empty cell is no error, so its code never comes here.
  const code = fault.code as ParseColumnError["code"];
  return { index, code, message: faultMessage(text, fault, settings) };
}
