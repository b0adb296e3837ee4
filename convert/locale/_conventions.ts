// What `Intl.NumberFormat` prints for a locale, learnt by printing one sample.
import { cached } from "../../internal/_cache.ts";
import { refuse } from "../../internal/_message.ts";
import { foldSymbols } from "./_normalize.ts";
import type { Notation } from "./_notation.ts";

const MAX_CACHED_LOCALES = 100;
const SAMPLE = 1234567890.5;

/** How a locale writes amounts of one currency. */
export interface Currency {
  readonly notation: Notation;
  /** Whether the symbol follows the digits. */
  readonly trails: boolean;
}

/** How a locale writes numbers. */
export interface Conventions {
  readonly digits: readonly string[];
  /** In order of preference: as it prints numbers, then with ASCII digits, then percentages. */
  readonly notations: readonly Notation[];
  /** The currency with this symbol or ISO code. The first call asks `Intl` about all of them. */
  currency(symbol: string): Currency | undefined;
}

export const conventionsOf: (locale: string) => Conventions = /* @__PURE__ */ cached(
  MAX_CACHED_LOCALES,
  (locale) => {
    checkLocale(locale);
    const format = new Intl.NumberFormat(locale);
    let currencies: Map<string, Currency> | undefined;
    return {
      digits: Array.from({ length: 10 }, (_, digit) => foldSymbols(format.format(digit))),
      notations: [{}, { numberingSystem: "latn" }, { style: "percent" }]
        .map((options) => notationOf(sampleParts(locale, options))),
      currency: (symbol) => (currencies ??= currenciesOf(locale)).get(symbol),
    };
  },
);

function checkLocale(locale: string): void {
  try {
    if (typeof locale === "string") return void Intl.getCanonicalLocales(locale);
  } catch {
    // The engine's own message does not show the tag.
  }
  refuse("read numbers in locale", locale, "a language tag such as de-CH", "string");
}

function currenciesOf(locale: string): Map<string, Currency> {
  const currencies = new Map<string, Currency>();
  for (const currencyDisplay of ["symbol", "narrowSymbol"]) {
    for (const code of Intl.supportedValuesOf("currency")) {
      const parts = sampleParts(locale, { style: "currency", currency: code, currencyDisplay });
      const at = parts.findIndex(({ type }) => type === "currency");
      const trails = at > parts.findIndex(({ type }) => type === "integer");
      const currency = { notation: notationOf(parts), trails };
      for (const symbol of [code, foldSymbols(parts[at].value).trim()]) {
        if (!currencies.has(symbol)) currencies.set(symbol, currency);
      }
    }
  }
  return currencies;
}

function sampleParts(locale: string, options: object): Intl.NumberFormatPart[] {
  return new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(
    SAMPLE,
  );
}

function notationOf(parts: readonly Intl.NumberFormatPart[]): Notation {
  const texts = (wanted: string) =>
    parts.filter(({ type }) => type === wanted).map(({ value }) => foldSymbols(value));
  const [last, earlier = last] = texts("integer").map((group) => [...group].length).reverse();
  return { decimal: texts("decimal")[0], group: texts("group")[0] ?? ",", sizes: [last, earlier] };
}
