import { refuseKind } from "../internal/_message.ts";
import type { OptionKeys } from "../internal/_options.ts";
import { asIntegerIn } from "../numeric/checks/_arguments.ts";
import { DIGITS_SYNONYMS } from "../numeric/decimal/_precision.ts";
import { roundToDigits } from "../numeric/decimal/_round.ts";
import { checkFormatArguments } from "./_quantity.ts";

/** The units of {@linkcode formatBytes}, and how it rounds. */
export interface FormatBytesOptions {
  /** Whether to count in powers of 1,024, as `KiB` does. By default it counts in 1,000s. */
  readonly binary?: boolean | undefined;
  /** The most decimal places to show, from 0 to 100. By default 1. */
  readonly digits?: number | undefined;
}

const OPTION_KEYS: OptionKeys = {
  binary: ["base", "iec", "si", "standard"],
  digits: DIGITS_SYNONYMS,
};

const MAX_DIGITS = 100;
const DECIMAL = { base: 1000, names: ["B", "kB", "MB", "GB", "TB", "PB"] };
const BINARY = { base: 1024, names: ["B", "KiB", "MiB", "GiB", "TiB", "PiB"] };

/**
 * A number of bytes as text such as `1.5 MB`, which `toBytes` reads, in the largest unit that keeps
 * it from 1 up. A `kB` is 1,000 bytes, and `binary` gives `KiB`, which is 1,024. Ties go up, and no
 * zero ends a fraction.
 *
 * @example
 * ```ts
 * import { formatBytes } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatBytes(999_950), "1 MB");
 * assertEquals(formatBytes(1_572_864, { digits: 2 }), "1.57 MB");
 * assertEquals(formatBytes(1_572_864, { binary: true }), "1.5 MiB");
 * ```
 * @throws {RangeError} when the size is negative, NaN or past the safe range, or `digits` is not a
 * whole number from 0 to 100.
 */
export function formatBytes(bytes: number, options: FormatBytesOptions = {}): string {
  checkFormatArguments(bytes, options, OPTION_KEYS);
  const { binary = false, digits = 1 } = options;
  if (typeof binary !== "boolean") refuseKind("format with binary", binary, "true or false");
  asIntegerIn("format with digits", digits, 0, MAX_DIGITS);
  const { base, names } = binary ? BINARY : DECIMAL;

  let power = 0;
  let unit = 1;
  for (; bytes >= unit * base; power++) unit *= base;

  let amount = roundToDigits(bytes / unit, digits, "halfExpand");
  // Past the safe range, the text could not be read back.
  if (amount * unit > Number.MAX_SAFE_INTEGER) {
    amount = roundToDigits(bytes / unit, digits, "floor");
  }
  return amount === base ? `1 ${names[power + 1]}` : `${amount} ${names[power]}`;
}
