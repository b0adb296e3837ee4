import { numberOf } from "../numeric/decimal/_digits.ts";
import { exactTotal, MAX_QUANTITY_LENGTH, quickValue, type Term } from "./_quantity.ts";
import { textOf } from "./_text.ts";
import { DAY, HOUR, MICROSECOND, MINUTE, NANOSECOND, SECOND, WEEK } from "./_time_units.ts";

// deno-fmt-ignore
const UNITS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["ns", NANOSECOND], ["nsec", NANOSECOND], ["nsecs", NANOSECOND],
  ["nanosecond", NANOSECOND], ["nanoseconds", NANOSECOND],
  ["us", MICROSECOND], ["usec", MICROSECOND], ["usecs", MICROSECOND],
  ["microsecond", MICROSECOND], ["microseconds", MICROSECOND],
  // The micro sign, and the Greek letter that looks like it.
  ["\u00b5s", MICROSECOND], ["\u03bcs", MICROSECOND],
  ["ms", 1], ["msec", 1], ["msecs", 1], ["millisecond", 1], ["milliseconds", 1],
  ["s", SECOND], ["sec", SECOND], ["secs", SECOND], ["second", SECOND], ["seconds", SECOND],
  ["m", MINUTE], ["min", MINUTE], ["mins", MINUTE], ["minute", MINUTE], ["minutes", MINUTE],
  ["h", HOUR], ["hr", HOUR], ["hrs", HOUR], ["hour", HOUR], ["hours", HOUR],
  ["d", DAY], ["day", DAY], ["days", DAY],
  ["w", WEEK], ["wk", WEEK], ["wks", WEEK], ["week", WEEK], ["weeks", WEEK],
]);

const BARE_ZERO = /^0+(?:\.0+)?$/;
// An amount, its unit, and what may join them to a further amount.
const TERM = /((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,3})?)\s*([a-zµμ]+)(?:,?\s+(?:and\s+)?)?/iy;

// These two have a group for each unit.
const ISO_8601 =
  /^P(?:([\d.,]+)W)?(?:([\d.,]+)D)?(?:T(?!$)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/i;
const ISO_8601_UNITS = [WEEK, DAY, HOUR, MINUTE, SECOND];
const CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
const CLOCK_UNITS = [HOUR, MINUTE, SECOND];
const FIELD = /^\d+(?:[.,]\d+)?$/;

/**
 * A duration in milliseconds, exact in decimal, else `null`. It reads units from weeks down to `ns`,
 * the largest first (`250ms`, `1h30m`, `2 days`), ISO 8601 (`PT1H30M`) and a clock with three
 * fields (`01:30:00`). `formatDuration` is its inverse.
 *
 * What has no one length gives `null`: a bare number other than 0, `1:30`, months and years. So
 * does a negative duration.
 *
 * @example
 * ```ts
 * import { toMilliseconds } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toMilliseconds("1h30m"), 5_400_000);
 * assertEquals(toMilliseconds("1.1 seconds"), 1100);
 * assertEquals(toMilliseconds("PT1M30S"), 90_000);
 * assertEquals(toMilliseconds("30"), null);
 * ```
 */
export function toMilliseconds(input: unknown): number | null {
  const text = textOf(input);
  if (text.length > MAX_QUANTITY_LENGTH) return null;
  const terms = readTerms(text) ?? readFields(text, ISO_8601, ISO_8601_UNITS) ??
    readFields(text, CLOCK, CLOCK_UNITS);
  if (terms === null) return BARE_ZERO.test(text) ? 0 : null;
  const milliseconds = totalOf(terms);
  return milliseconds <= Number.MAX_SAFE_INTEGER ? milliseconds : null;
}

function totalOf(terms: readonly Term[]): number {
  let total = 0;
  for (const term of terms) {
    const value = quickValue(term);
    // Only whole numbers add up exactly in binary.
    const isExact = terms.length === 1 ? !Number.isNaN(value) : Number.isInteger(value);
    if (!isExact) return numberOf(exactTotal(terms));
    total += value;
  }
  return total;
}

function readTerms(text: string): Term[] | null {
  const terms: Term[] = [];
  let previousUnit = Infinity;
  TERM.lastIndex = 0;
  do {
    const match = TERM.exec(text);
    if (match === null) return null;
    const amount = match[1];
    const name = match[2];
    // A capital M is a month in many tools, unless a larger unit came before it.
    if (name === "M" && terms.length === 0) return null;
    const unit = UNITS.get(name.toLowerCase());
    // "1m 30m" is more likely a typo than 31 minutes.
    if (unit === undefined || unit >= previousUnit) return null;
    terms.push({ amount, unit });
    previousUnit = unit;
  } while (TERM.lastIndex < text.length);
  return terms;
}

function readFields(text: string, format: RegExp, units: readonly number[]): Term[] | null {
  const fields: (string | undefined)[] = format.exec(text)?.slice(1) ?? [];
  const terms: Term[] = [];
  for (const [i, field] of fields.entries()) {
    if (field === undefined) continue;
    if (!FIELD.test(field)) return null;
    terms.push({ amount: field.replace(",", "."), unit: units[i] });
  }
  return terms.length > 0 ? terms : null;
}
