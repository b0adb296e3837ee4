// How a locale writes numbers, learnt from what `Intl.NumberFormat` prints for a sample.
import { cached } from "../../internal/_cache.ts";
import { refuse } from "../../internal/_message.ts";
import { foldSymbols } from "./_normalize.ts";
import { ARABIC, type Notation } from "./_notation.ts";
import { currencyCodes, type Unit } from "./_units.ts";

const MAX_CACHED_LOCALES = 100;
const SAMPLE = 1234567890.5;
// Neither is a decimal separator anywhere, so they may split groups in every locale.
const NEUTRAL_GROUP_SEPARATORS = " '";
// English has a decimal comma in these regions. A runtime that lacks one answers with a point.
const ENGLISH_WITH_COMMA =
  /^en-(?:AT|BE|CZ|DE|DK|EE|ES|FI|FR|GE|HU|ID|IT|LT|LV|NL|NO|PL|PT|RO|SE|SI|SK|UA)$/;

/** A currency symbol as one locale prints it. */
export interface LocalSymbol extends Unit {
  /** Whether it is printed only when the narrow form is asked for. */
  readonly isNarrow: boolean;
  readonly followsDigits: boolean;
}

/** How a locale writes numbers. */
export interface Conventions {
  /** Its ten digits, if Unicode does not class them as digits. */
  readonly letterDigits: readonly string[];
  /** In order of preference: as it prints numbers, ASCII digits and percentages, then Arabic. */
  readonly notations: readonly Notation[];
  /** The same, after the way in which it prints amounts of one currency. */
  moneyNotations(code: string): readonly Notation[];
  /** The currency that it prints so. The first call asks `Intl` about all of them. */
  symbol(written: string): LocalSymbol | undefined;
}

/** A locale's conventions, or `null` if the runtime lacks them. */
export const conventionsOf: (locale: string) => Conventions | null = /* @__PURE__ */ cached(
  MAX_CACHED_LOCALES,
  (locale) => hasNumberData(locale) ? learnConventions(locale) : null,
);

// Without data `Intl` answers for the machine's locale, or for none, and does not say so.
function hasNumberData(locale: string): boolean {
  checkLocale(locale);
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) return false;
  return !lacksRegion(locale) && !isEmptyShell(locale);
}

function lacksRegion(locale: string): boolean {
  const { language, region } = new Intl.Locale(locale);
  if (!ENGLISH_WITH_COMMA.test(`${language}-${region}`)) return false;
  return new Intl.Locale(new Intl.NumberFormat(locale).resolvedOptions().locale).region !== region;
}

function checkLocale(locale: string): void {
  try {
    if (typeof locale === "string") return void Intl.getCanonicalLocales(locale);
  } catch {
    // The engine's own message does not show the tag.
  }
  refuse("read numbers in locale", locale, "a language tag such as de-CH", "string");
}

// Deno and Chromium list some languages, such as az and bs, of which they have only the name. Those
// print placeholders for a million and for January. Dates are slow to load, so they are asked last.
function isEmptyShell(locale: string): boolean {
  const million = new Intl.NumberFormat(locale, { notation: "compact", compactDisplay: "long" });
  if (million.format(1e6) !== "1M") return false;
  return new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" }).format(0) === "M01";
}

function learnConventions(locale: string): Conventions {
  const format = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => foldSymbols(format.format(digit)));
  const notations = [{}, { numberingSystem: "latn" }, { style: "percent" }]
    .map((options) => notationOf(sampleParts(locale, options)))
    .concat(ARABIC);
  let symbols: Map<string, LocalSymbol> | undefined;
  return {
    letterDigits: /\p{Nd}/u.test(digits[1]) ? [] : digits,
    notations,
    moneyNotations: cached(currencyCodes().length, (currency: string) => [
      notationOf(sampleParts(locale, { style: "currency", currency })),
      ...notations,
    ]),
    symbol: (written) => (symbols ??= symbolsOf(locale)).get(written),
  };
}

function symbolsOf(locale: string): Map<string, LocalSymbol> {
  const symbols = new Map<string, LocalSymbol>();
  for (const currencyDisplay of ["symbol", "narrowSymbol"]) {
    for (const currency of currencyCodes()) {
      const parts = sampleParts(locale, { style: "currency", currency, currencyDisplay });
      const at = parts.findIndex(({ type }) => type === "currency");
      const name = foldSymbols(parts[at]?.value ?? "").trim();
      if (symbols.has(name)) continue;
      symbols.set(name, {
        name,
        codes: [currency],
        isNarrow: currencyDisplay === "narrowSymbol",
        followsDigits: at > parts.findIndex(({ type }) => type === "integer"),
      });
    }
  }
  // Feet everywhere else.
  if (new Intl.Locale(locale).language === "hu") {
    for (const name of ["ft", "FT"]) symbols.set(name, symbols.get("Ft")!);
  }
  return symbols;
}

function sampleParts(locale: string, options: object): Intl.NumberFormatPart[] {
  const format = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 });
  return format.formatToParts(SAMPLE);
}

function notationOf(parts: readonly Intl.NumberFormatPart[]): Notation {
  const texts = (wanted: string) =>
    parts.filter(({ type }) => type === wanted).map(({ value }) => foldSymbols(value));
  const [last, earlier = last] = texts("integer").map((group) => [...group].length).reverse();
  return {
    decimalSeparators: texts("decimal")[0],
    groupSeparators: (texts("group")[0] ?? ",") + NEUTRAL_GROUP_SEPARATORS,
    groupSizes: { last, earlier },
  };
}
