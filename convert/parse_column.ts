import { refuseKind } from "../internal/_message.ts";
import { type Column, columnOf } from "./locale/_column.ts";
import { readByClearCells, readInLocale } from "./locale/_column_notation.ts";
import { settleUnit } from "./locale/_column_unit.ts";
import { faultMessage } from "./locale/_refusal.ts";
import { type ParseNumberOptions, settingsOf } from "./locale/_settings.ts";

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
 * A blank or missing cell has the value `null`, and so has an accountant's dash, such as `-` or
 * `$ -`. `unit` is the column's unit as it was first written, or `null` if there is none, or if
 * `units` allowed several. Like `parseNumber`, it needs `Intl.Locale` for a `locale`.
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
 * @throws {RangeError} when the locale is no language tag, or a unit or a sign is faulty.
 * @throws {TypeError} when an option's key is misspelt, or `texts` is one string.
 */
export function parseColumn(
  texts: Iterable<string | null | undefined>,
  options: ParseNumberOptions = {},
): ParseColumnResult {
  if (typeof texts !== "object" || texts === null || !(Symbol.iterator in texts)) {
    refuseKind("read the column", texts, "a list of strings");
  }
  const settings = settingsOf(options);
  const column = columnOf(texts, settings);
  if (settings.conventions) readInLocale(column, settings.conventions);
  else readByClearCells(column);
  const unit = settleUnit(column);
  if (column.faults.size === 0) return { ok: true, values: column.values, unit };
  return { ok: false, errors: errorsOf(column) };
}

function errorsOf({ texts, faults, settings }: Column): ParseColumnError[] {
  return Array.from(faults, ([index, fault]) => ({
    index,
    // An empty cell is no error, so its code never comes here.
    code: fault.code as ParseColumnError["code"],
    message: faultMessage(texts[index]!, fault, settings),
  })).sort((a, b) => a.index - b.index);
}
