import { numberOf } from "../numeric/decimal/_digits.ts";
import { roundDecimal } from "../numeric/decimal/_round_decimal.ts";
import { exactTotal, MAX_QUANTITY_LENGTH, quickValue } from "./_quantity.ts";
import { textOf } from "./_text.ts";

const KIBI = 1024;
const MEBI = 1_048_576;
const GIBI = 1_073_741_824;
const TEBI = 1_099_511_627_776;
const PEBI = 1_125_899_906_842_624;

// A prefix alone, as in 10M, is missing on purpose: tools disagree on whether it counts in 1,024s.
// deno-fmt-ignore
const UNITS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["", 1], ["b", 1], ["byte", 1],
  ["kb", 1e3], ["kilobyte", 1e3], ["ki", KIBI], ["kib", KIBI], ["kibibyte", KIBI],
  ["mb", 1e6], ["megabyte", 1e6], ["mi", MEBI], ["mib", MEBI], ["mebibyte", MEBI],
  ["gb", 1e9], ["gigabyte", 1e9], ["gi", GIBI], ["gib", GIBI], ["gibibyte", GIBI],
  ["tb", 1e12], ["terabyte", 1e12], ["ti", TEBI], ["tib", TEBI], ["tebibyte", TEBI],
  ["pb", 1e15], ["petabyte", 1e15], ["pi", PEBI], ["pib", PEBI], ["pebibyte", PEBI],
]);

const SIZE = /^((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,3})?)\s*([a-z]*)$/i;

/**
 * A size such as `512`, `10MB` (powers of 1,000) or `1.5 GiB` (powers of 1,024) in bytes, rounded
 * down, else `null`. Letter case does not matter, so `Mb` is a megabyte too. `10M` has two meanings
 * and gives `null`, as does a size past the safe range. `formatBytes` is its inverse.
 *
 * **`1kb` is 1,000 here**, but 1,024 in the `bytes` package and in Docker's memory flags. Write
 * `1KiB` to keep the meaning of a value that was written for those.
 *
 * @example
 * ```ts
 * import { toBytes } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBytes("10MB"), 10_000_000);
 * assertEquals(toBytes("1.5 KiB"), 1536);
 * assertEquals(toBytes("10M"), null);
 * ```
 */
export function toBytes(input: unknown): number | null {
  const text = textOf(input);
  const match = text.length > MAX_QUANTITY_LENGTH ? null : SIZE.exec(text);
  if (match === null) return null;
  const name = match[2].toLowerCase();
  const unit = UNITS.get(name.endsWith("bytes") ? name.slice(0, -1) : name);
  if (unit === undefined) return null;
  const term = { amount: match[1], unit };
  const quick = quickValue(term);
  if (!Number.isNaN(quick)) return Math.floor(quick);
  const bytes = numberOf(roundDecimal(exactTotal([term]), 0, "floor"));
  return Number.isSafeInteger(bytes) ? bytes : null;
}
