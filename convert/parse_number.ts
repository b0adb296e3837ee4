import { decimalOfText, numberOf } from "../numeric/decimal/_digits.ts";
import { scanDecimal } from "../numeric/decimal/_scan.ts";
import { asText, cannot, refuseKind, show } from "../internal/_message.ts";
import { readAffixes } from "./locale/_affixes.ts";
import { type Conventions, conventionsOf } from "./locale/_conventions.ts";
import { foldDigits, foldSymbols } from "./locale/_normalize.ts";
import { anyNotations, type Notation, plainDigits } from "./locale/_notation.ts";

/** What {@linkcode parseNumber} gives: the number, or why there is none. */
export type ParseNumberResult =
  | { readonly ok: true; readonly value: number }
  | {
    readonly ok: false;
    readonly code: "empty" | "invalid" | "ambiguous" | "range";
    readonly message: string;
  };

type Outcome = number | [code: "empty" | "invalid" | "ambiguous", expected: string];

/**
 * Reads a number as people type it: with groups, a decimal comma, a currency, a percent sign,
 * accounting parentheses or the digits of any script. Text with two readings is refused.
 *
 * @example
 * ```ts
 * import { parseNumber } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseNumber("(1,200.50)"), { ok: true, value: -1200.5 });
 * assertEquals(parseNumber("1,234").ok, false);
 * assertEquals(parseNumber("1,234", { locale: "de" }), { ok: true, value: 1.234 });
 * ```
 */
export function parseNumber(
  text: string,
  options: { readonly locale?: string } = {},
): ParseNumberResult {
  if (typeof options === "string") refuseKind("read with options", options, "{ locale }");
  const { locale } = options;
  const outcome = read(asText(text), locale === undefined ? undefined : conventionsOf(locale));
  if (Number.isFinite(outcome)) return { ok: true, value: outcome as number };
  const [code, expected] = typeof outcome === "number"
    ? ["range", "a magnitude below 1.8e308"] as const
    : outcome;
  return { ok: false, code, message: cannot("read", text, expected) };
}

function read(text: string, conventions?: Conventions): Outcome {
  const plain = conventions ? NaN : scanDecimal(text.replace(/\p{Bidi_C}/gu, "").trim());
  if (!Number.isNaN(plain)) return plain;

  const folded = foldDigits(foldSymbols(text).trim(), conventions?.digits ?? []);
  if (folded === null) return ["invalid", "the digits of one script"];
  if (folded === "") return ["empty", "a number"];
  if (!/\d/.test(folded)) return ["invalid", "digits"];

  const findCurrency = (symbol: string) => (conventions ?? conventionsOf("en")).currency(symbol);
  const { prefix, body, exponent, suffix } = cutAtDigits(folded, findCurrency);
  const affixes = readAffixes(prefix, suffix, findCurrency);
  if (typeof affixes === "string") return ["invalid", affixes];

  // One locale prints an amount with the currency's sign for its point, and no symbol beside it.
  const currency = affixes.currency ?? (body.includes("$") ? findCurrency("") : undefined);
  const notations = conventions
    ? [...currency ? [currency.notation] : [], ...conventions.notations]
    : anyNotations(body);
  const [value, ...others] = notations.flatMap((notation) => {
    const digits = plainDigits(body, notation);
    if (digits === null) return [];
    const decimal = decimalOfText((affixes.negative ? "-" : "") + digits + exponent);
    return [numberOf(decimal, affixes.percent ? -2 : 0)];
  });

  if (value === undefined) return ["invalid", separatorRule(conventions && notations[0])];
  const other = conventions ? undefined : others.find((reading) => reading !== value);
  if (other === undefined) return value;
  return ["ambiguous", `one reading, not ${value} or ${other}; set the locale option`];
}

function cutAtDigits(text: string, findCurrency: (symbol: string) => unknown) {
  let start = text.search(/\d/);
  let end = text.length;
  while (!/\d/.test(text[end - 1])) end--;
  // A point before the digits belongs to them, unless it ends a symbol such as "kr.".
  const lead = text.slice(0, start);
  if (
    /[.,\u066b]$/.test(lead) && !(/\p{L}/u.test(lead) && findCurrency(lead.replace(/^[-+( ]+/, "")))
  ) start--;
  if (text.slice(end) === ".") end++;

  const digits = text.slice(start, end);
  const mark = digits.search(/e[+-]?\d+$/i);
  return {
    prefix: text.slice(0, start),
    body: mark < 0 ? digits : digits.slice(0, mark),
    exponent: mark < 0 ? "" : digits.slice(mark),
    suffix: text.slice(end),
  };
}

function separatorRule(notation?: Notation): string {
  return notation
    ? `${show(notation.group)} only between whole groups of digits, and ${
      show(notation.decimal)
    } as the decimal separator`
    : "one kind of separator between whole groups of digits, and at most one decimal separator";
}
