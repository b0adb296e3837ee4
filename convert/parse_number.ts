import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { asText } from "../internal/_message.ts";
import { readAmount } from "./locale/_amount.ts";
import { DECIMAL_COMMA, DECIMAL_POINT } from "./locale/_notation.ts";
import { faultMessage, isRefusal, type Refusal } from "./locale/_refusal.ts";
import { type ParseNumberOptions, type Settings, settingsOf } from "./locale/_settings.ts";
import { onlyValue, valueIn, valueInLocale, valueInRange } from "./locale/_value.ts";

export type { ParseNumberOptions };

/** What {@linkcode parseNumber} gives: the number, or why there is none. */
export type ParseNumberResult =
  | { readonly ok: true; readonly value: number }
  | {
    readonly ok: false;
    readonly code: "empty" | "invalid" | "ambiguous" | "range";
    readonly message: string;
  };

const DIRECTION_MARK = /\p{Bidi_C}/gu;

/**
 * Reads a number as people type it: with groups, a decimal comma, a currency, a percent sign,
 * accounting parentheses or the digits of any script. Text with two readings is refused.
 *
 * With no `locale`, JavaScript's own notation keeps its meaning, so `1.234` is 1.234 even where a
 * German wrote it. Give the locale, or let `parseColumn` find the notation from the other cells.
 * Not all that `Intl` prints reads back: currency names and compact forms such as `5K` do not.
 * A `locale` needs `Intl.NumberFormat` and `Intl.Locale`, which some small engines lack.
 *
 * @example
 * ```ts
 * import { parseNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseNumber("(1,200.50)"), { ok: true, value: -1200.5 });
 * assertEquals(parseNumber("1,234").ok, false);
 * assertEquals(parseNumber("1,234", { locale: "de" }), { ok: true, value: 1.234 });
 * assertEquals(parseNumber("2.5 kg", { units: ["kg"] }), { ok: true, value: 2.5 });
 * assertEquals(parseNumber("80.00 DR", { signs: { DR: -1, CR: 1 } }), { ok: true, value: -80 });
 * ```
 * @throws {RangeError} when the locale is no language tag, or a unit or a sign is faulty.
 * @throws {TypeError} when an option's key is misspelt.
 */
export function parseNumber(text: string, options: ParseNumberOptions = {}): ParseNumberResult {
  const settings = settingsOf(options);
  const outcome = read(asText(text), settings);
  if (typeof outcome === "number") return { ok: true, value: outcome };
  return { ok: false, code: outcome.code, message: faultMessage(text, outcome, settings) };
}

function read(text: string, settings: Settings): number | Refusal {
  if (settings.locale === undefined) {
    const trimmed = text.replace(DIRECTION_MARK, "").trim();
    const value = scanDecimal(trimmed);
    if (!Number.isNaN(value)) return valueInRange(value, trimmed);
  }
  const amount = readAmount(text, settings);
  if (isRefusal(amount)) return amount;
  if (settings.conventions) return valueInLocale(amount, settings.conventions);
  return onlyValue(valueIn(DECIMAL_POINT, amount), valueIn(DECIMAL_COMMA, amount), settings);
}
