import { numberOf } from "../numeric/decimal/_digits.ts";
import { exactTotal, MAX_QUANTITY_LENGTH, quickValue, type Term } from "./_quantity.ts";
import { textOf } from "./_text.ts";

const SECOND = 1000;
const MINUTE = 60_000;
const HOUR = 3_600_000;
const DAY = 86_400_000;
const WEEK = 604_800_000;

// deno-fmt-ignore
const UNITS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["ms", 1], ["msec", 1], ["msecs", 1], ["millisecond", 1], ["milliseconds", 1],
  ["s", SECOND], ["sec", SECOND], ["secs", SECOND], ["second", SECOND], ["seconds", SECOND],
  ["m", MINUTE], ["min", MINUTE], ["mins", MINUTE], ["minute", MINUTE], ["minutes", MINUTE],
  ["h", HOUR], ["hr", HOUR], ["hrs", HOUR], ["hour", HOUR], ["hours", HOUR],
  ["d", DAY], ["day", DAY], ["days", DAY],
  ["w", WEEK], ["wk", WEEK], ["wks", WEEK], ["week", WEEK], ["weeks", WEEK],
]);

const BARE_ZERO = /^0+(?:\.0+)?$/;
// An amount, its unit, and what may join them to a further amount.
const TERM = /((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,3})?)\s*([a-z]+)(?:,?\s+(?:and\s+)?)?/iy;

/**
 * A duration such as `250ms`, `1.5h`, `1h30m` or `2 days` in milliseconds, exact in decimal, else
 * `null`. Units run from weeks down to `ms`, in that order. A bare number other than 0 has no unit,
 * and months and years have no fixed length, so they give `null`, as does a negative duration.
 *
 * @example
 * ```ts
 * import { toMilliseconds } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toMilliseconds("1h30m"), 5_400_000);
 * assertEquals(toMilliseconds("1.1 seconds"), 1100);
 * assertEquals(toMilliseconds("30"), null);
 * ```
 */
export function toMilliseconds(input: unknown): number | null {
  const text = textOf(input);
  if (text.length > MAX_QUANTITY_LENGTH) return null;
  const terms = readTerms(text);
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
    // "1m 30m" is more likely a slip than 31 minutes.
    if (unit === undefined || unit >= previousUnit) return null;
    terms.push({ amount, unit });
    previousUnit = unit;
  } while (TERM.lastIndex < text.length);
  return terms;
}
