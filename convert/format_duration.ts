import { refuse } from "../internal/_message.ts";
import type { OptionKeys } from "../internal/_options.ts";
import { checkFormatArguments } from "./_quantity.ts";
import { DAY, HOUR, MINUTE, SECOND } from "./_time_units.ts";

/** How {@linkcode formatDuration} rounds. Without `parts` it does not. */
export interface FormatDurationOptions {
  /** How many units to keep, counted from the largest one in the duration. */
  readonly parts?: number | undefined;
}

const OPTION_KEYS: OptionKeys = { parts: ["unitCount", "largest", "maxUnits", "precision"] };

const UNITS: readonly { readonly name: string; readonly size: number }[] = [
  { name: "d", size: DAY },
  { name: "h", size: HOUR },
  { name: "m", size: MINUTE },
  { name: "s", size: SECOND },
  { name: "ms", size: 1 },
];

/**
 * Milliseconds as text such as `1h 30m`, from days down, which `toMilliseconds` reads back exactly.
 * `parts` rounds to that many neighbouring units, and at the finest to a whole millisecond. Ties
 * go up.
 *
 * @example
 * ```ts
 * import { formatDuration } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatDuration(5_400_000), "1h 30m");
 * assertEquals(formatDuration(3_599_999), "59m 59s 999ms");
 * assertEquals(formatDuration(3_599_999, { parts: 2 }), "1h");
 * ```
 * @throws {RangeError} when the duration is negative, NaN or past the safe range, or `parts` is
 * not a whole number above 0.
 */
export function formatDuration(milliseconds: number, options: FormatDurationOptions = {}): string {
  checkFormatArguments(milliseconds, options, OPTION_KEYS);
  const { parts } = options;
  const duration = parts === undefined ? milliseconds : roundToParts(milliseconds, parts);

  const terms: string[] = [];
  let rest = duration;
  for (const { name, size } of UNITS) {
    if (rest === 0) break;
    const remainder = rest % size;
    const count = (rest - remainder) / size;
    if (size === 1 && remainder > 0) terms.push(withFractionOf(duration, count) + name);
    else if (count > 0) terms.push(count + name);
    rest = remainder;
  }
  return terms.join(" ") || "0s";
}

function roundToParts(duration: number, parts: number): number {
  if (!Number.isInteger(parts) || parts < 1) {
    refuse("format with parts", parts, "a whole number above 0");
  }
  const unit = UNITS.filter(({ size }) => size <= duration)[parts - 1]?.size ?? 1;
  const remainder = duration % unit;
  const below = duration - remainder;
  // Past the safe range, the text could not be read back.
  return 2 * remainder >= unit && Number.isSafeInteger(below + unit) ? below + unit : below;
}

// The fraction is taken as it prints, since 1000.1 % 1 is 0.10000000000002274.
function withFractionOf(duration: number, count: number): string {
  const printed = String(duration);
  return duration < 1 ? printed : count + printed.slice(printed.indexOf("."));
}
