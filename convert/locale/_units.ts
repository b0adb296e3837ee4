// What the text beside the digits names: a currency, a percentage, or a unit of the caller's.
import {
  CURRENCY_NAMES,
  CURRENT_CODES,
  DOLLAR_SIGN_CODES,
  RARE_CODES,
  WORD_LIKE_CODES,
} from "./_currency_table.ts";

/** A unit, whichever way it was spelt. */
export interface Unit {
  /** One spelling for all that differ only in letter case or in a closing point. */
  readonly name: string;
  /** The ISO codes that it may stand for, the likeliest first. None for what is not money. */
  readonly codes: readonly string[];
}

export const PERCENT: Unit = { name: "%", codes: [] };

/** The letters in an ISO code. */
export const CODE_LENGTH = 3;

const SPACES = /\s+/;
const COUNTRY_AND_SIGN = /^(?<country>[A-Z]{0,3})(?<sign>\p{Sc})$/u;
const SIGN_AND_COUNTRY = /^(?<sign>\p{Sc}) ?(?<country>[A-Z]{2})$/u;
// Cents, mills and pfennigs are fractions of the unit that the number would be taken for.
const SUBUNIT_SIGN = /[¢￠₥₰]/;
// These count thousands, millions or billions, or mark a credit or a debit.
const NOT_A_COUNTRY = /^(?:K|M|TH|MM|MN|BN|CR|DR|DB)$/;
// B$, G$ and T$ are the dollars of three countries, but before another sign each is a multiplier.
const DOLLAR_OR_MULTIPLIER = /^[BGT]$/;
// Any other three letters that are no code may be a word, as in OFF$5 and MLN$ 5.
const LONG_COUNTRY = /^(?:ARG|AUS|BDS|CAN|CDN|CHL|COL|MEX|NTD|RMB|SIN|USA)$/;

let table: Map<string, Unit> | undefined;
let finalLetter: RegExp | undefined;

/** Every ISO 4217 code. */
export function currencyCodes(): string[] {
  return wordsOf(CURRENT_CODES + RARE_CODES);
}

/** The unit that a code, symbol or word names in every locale. */
export function commonUnit(written: string): Unit | undefined {
  table ??= buildTable();
  const exact = table.get(written);
  if (exact) return exact;
  const word = withoutPoint(written);
  return table.get(word) ?? table.get(word.toLowerCase().replaceAll(". ", "."));
}

/** Any currency sign, alone or with the letters of a country: `₿`, `US$`, `$ CA`. */
export function signedCurrency(written: string, followsDigits: boolean): Unit | undefined {
  const parts = (COUNTRY_AND_SIGN.exec(written) ?? SIGN_AND_COUNTRY.exec(written))?.groups;
  if (!parts || SUBUNIT_SIGN.test(written) || NOT_A_COUNTRY.test(parts.country)) return undefined;
  const { country, sign } = parts;
  if (sign !== "$" && DOLLAR_OR_MULTIPLIER.test(country)) return undefined;
  const codesOfSign = commonUnit(sign)?.codes ?? [];
  const codes = codesOfSign.filter((code) => code.startsWith(country));
  if (country === "" || codes.length > 0) return { name: written, codes };

  // Letters that begin no fitting code may be a multiplier or a word, above all next to the digits.
  const isNextToDigits = followsDigits || written.startsWith(sign);
  return !isNextToDigits && mayNameCountry(country, codesOfSign)
    ? { name: written, codes }
    : undefined;
}

function mayNameCountry(letters: string, codesOfSign: readonly string[]): boolean {
  // NIS₪ names its currency twice, and so may letters before a sign that the table lacks.
  if (codesOfSign.length === 0) return true;
  if (commonUnit(letters)?.codes.some((code) => codesOfSign.includes(code))) return true;
  // A sign of one currency needs no country, so the S of S€5 means something else.
  if (codesOfSign.length === 1) return false;
  return letters.length < CODE_LENGTH || LONG_COUNTRY.test(letters);
}

/** The same for €, EUR and euro, since each can stand for that currency only. */
export function identityOf({ name, codes }: Unit): string {
  return codes.length === 1 ? codes[0] : name;
}

/** Whether the unit was written as an ISO code. */
export function isCode(unit: Unit): boolean {
  return unit.name === unit.codes[0];
}

/** A word without the point that marks it as an abbreviation. */
export function withoutPoint(written: string): string {
  const word = written.slice(0, -1);
  return written.endsWith(".") && endsWithLetter(word) ? word : written;
}

export function endsWithLetter(text: string): boolean {
  // As a literal, this large class would be compiled at each import.
  finalLetter ??= new RegExp("[\\p{L}\\p{M}]$", "u");
  return finalLetter.test(text);
}

function buildTable(): Map<string, Unit> {
  const units = new Map([["%", PERCENT]]);
  for (const code of currencyCodes()) units.set(code, { name: code, codes: [code] });
  for (const code of wordsOf(CURRENT_CODES)) {
    if (!WORD_LIKE_CODES.includes(code)) units.set(code.toLowerCase(), units.get(code)!);
  }
  units.set("$", { name: "$", codes: wordsOf(DOLLAR_SIGN_CODES) });
  for (const [codes, names] of Object.entries(CURRENCY_NAMES)) {
    for (const name of names) units.set(name, { name, codes: wordsOf(codes) });
  }
  return units;
}

function wordsOf(text: string): string[] {
  return text.trim().split(SPACES);
}
