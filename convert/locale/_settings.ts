// The options of `parseNumber` and `parseColumn`, checked and made ready for look-ups.
import { refuse, refuseKind } from "../../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../../internal/_options.ts";
import { type Conventions, conventionsOf } from "./_conventions.ts";
import { foldSymbols } from "./_normalize.ts";
import { commonUnit, signedCurrency, type Unit, withoutPoint } from "./_units.ts";

/** What `parseNumber` and `parseColumn` may be told about their text. */
export interface ParseNumberOptions {
  /** The language tag, such as `de-CH`, that says which separator is the decimal one. */
  readonly locale?: string | undefined;
  /**
   * The only units allowed, known or not, such as `["€", "kg", "%"]`. `€` also allows `EUR` and
   * `euro`, but `USD` does not allow `$`, which other currencies share. `[]` allows none.
   */
  readonly units?: readonly string[] | undefined;
  /** A bank's marks, each with 1 or -1, such as `{ DR: -1, CR: 1 }`. They match in any case. */
  readonly signs?: Readonly<Record<string, number>> | undefined;
}

export interface Settings {
  readonly locale: string | undefined;
  /** `null` with no locale, and with one that the runtime lacks. */
  readonly conventions: Conventions | null;
  readonly units: readonly Unit[] | undefined;
  /** Each mark's sign, under its {@linkcode markKey}. */
  readonly signs: ReadonlyMap<string, number> | undefined;
}

const OPTION_KEYS: OptionKeys = {
  locale: ["lang", "language", "culture", "decimalSeparator", "decimalMark"],
  units: ["allowedUnits"],
  signs: [],
};

const UNIT = /^[^\d.,]/;
const MARK = /^[^\d\s]+$/;

export function settingsOf(options: ParseNumberOptions): Settings {
  if (typeof options === "string" || options === null) {
    refuseKind("read with options", options, "{ locale }");
  }
  checkOptionKeys(options, OPTION_KEYS);
  const { locale, units, signs } = options;
  return {
    locale,
    conventions: locale === undefined ? null : conventionsOf(locale),
    units: units === undefined ? undefined : checkedUnits(units),
    signs: signs === undefined ? undefined : checkedSigns(signs),
  };
}

/** The unit that a text names, known or not. */
export function unitNamed(written: string): Unit {
  return commonUnit(written) ?? signedCurrency(written, false) ??
    { name: withoutPoint(written), codes: [] };
}

/** One spelling for `DR`, `Dr.` and `(dr)`. */
export function markKey(word: string): string {
  const isInParentheses = word.startsWith("(") && word.endsWith(")");
  return withoutPoint(isInParentheses ? word.slice(1, -1) : word).toLowerCase();
}

function checkedUnits(units: readonly string[]): Unit[] {
  if (!Array.isArray(units)) refuseKind("read with units", units, 'a list such as ["€", "kg"]');
  return units.map((unit) => {
    const written = typeof unit === "string" ? foldSymbols(unit).trim() : "";
    if (!UNIT.test(written)) {
      refuse("read with unit", unit, "text that starts with no digit or separator", "string");
    }
    return unitNamed(written);
  });
}

function checkedSigns(signs: Readonly<Record<string, number>>): Map<string, number> {
  if (typeof signs !== "object" || signs === null || Symbol.iterator in signs) {
    refuseKind("read with signs", signs, "an object such as { DR: -1, CR: 1 }");
  }
  const byKey = new Map<string, number>();
  for (const [mark, sign] of Object.entries(signs)) {
    const key = markKey(foldSymbols(mark));
    if (sign !== 1 && sign !== -1) refuse("read with sign", sign, "1 or -1");
    if (!MARK.test(key)) refuse("read with mark", mark, "one word with no digit", "string");
    if (byKey.get(key) === -sign) {
      refuse("read with mark", mark, "one sign for it in every letter case", "string");
    }
    byKey.set(key, sign);
  }
  return byKey;
}
