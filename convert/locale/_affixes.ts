// The text on either side of the digits: a sign, parentheses, a percent sign or a currency.
import { show } from "../../internal/_message.ts";
import type { Currency } from "./_conventions.ts";

/** What the text around the digits says. */
export interface Affixes {
  readonly negative: boolean;
  readonly percent: boolean;
  readonly currency?: Currency;
}

/** Reads both sides, or gives the reason why they do not belong to a number. */
export function readAffixes(
  prefix: string,
  suffix: string,
  findCurrency: (symbol: string) => Currency | undefined,
): Affixes | string {
  const before = splitSide(prefix);
  const after = splitSide(suffix);
  const signs = `${before.signs}#${after.signs}`;
  if (!["#", "-#", "+#", "#-", "(#)"].includes(signs)) {
    return "at most one sign, or one pair of parentheses";
  }
  if (before.unit && after.unit) {
    return `one currency or percent sign, not ${show(before.unit)} and ${show(after.unit)}`;
  }

  const negative = /[-(]/.test(signs);
  const unit = before.unit || after.unit;
  if (unit === "" || unit === "%") return { negative, percent: unit === "%" };
  const currency = findCurrency(unit);
  // The K of 5K is also the symbol of the kyat, so a lone letter counts only as `Intl` prints it.
  const multiplier = /^[a-z]$/i.test(after.unit) &&
    !(currency?.trails && suffix.includes(" " + unit));
  if (currency && !multiplier) return { negative, percent: false, currency };
  if (isCurrencySign(unit, unit === after.unit)) return { negative, percent: false };
  return `a currency symbol, an ISO code or % beside the digits, not ${show(unit)}`;
}

// Any sign such as $, or US$ before the digits. After them, the capitals of 5M€ would be a
// multiplier, and a cent sign is a hundredth.
function isCurrencySign(unit: string, trails: boolean): boolean {
  return (trails ? /^\p{Sc}$/u : /^[A-Z]{0,3}\p{Sc}$/u).test(unit) && !/[¢￠]/.test(unit);
}

// Signs may stand on either side of a unit, but not inside it.
function splitSide(side: string): { signs: string; unit: string } {
  const isEdge = (index: number) => "+-() ".includes(side[index]);
  let start = 0;
  let end = side.length;
  while (start < end && isEdge(start)) start++;
  while (end > start && isEdge(end - 1)) end--;
  return {
    signs: (side.slice(0, start) + side.slice(end)).replaceAll(" ", ""),
    unit: side.slice(start, end),
  };
}
