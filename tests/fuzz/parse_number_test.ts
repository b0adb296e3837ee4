import { parseNumber, toNumber } from "@plumbline/std";
import { assert, assertMatch, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, shortDecimal, textOf } from "../support/property.ts";
import { amountsIn, NOTATIONS } from "../support/amounts.ts";
import { assertSame } from "../support/same.ts";
import LOCALES from "../support/locales.json" with { type: "json" };

const PIECES = [
  ..."0125,,..' -+()%$€eK−٫٢１\u200e\u00a0\x1b/",
  ...["234", "000", "EUR", "kr.", "Rs", "USD", ",-", "/-", "DR"],
];
const DASH_FOR_NO_CENTS = /(\d[.,/])--?/;

describe("parseNumber()", () => {
  it("keeps the digits that were typed, or refuses with a clean message", () => {
    const text = fc.oneof(textOf(PIECES, 8), fc.string({ unit: "binary" }));
    forAll([
      text,
      fc.option(fc.constantFrom("en", "de", "fr", "ar-EG", "hi"), { nil: undefined, freq: 2 }),
    ], (text, locale) => {
      const result = parseNumber(text, { locale });
      if (!result.ok) return assertMatch(result.message, /^Cannot read \P{Cc}+$/u);
      assert(Number.isFinite(result.value));
      if (!locale && toNumber(text) !== null) assertStrictEquals(result.value, Number(text));
      const significant = (digits) => digits.replace(/\D/g, "").replace(/^0+|0+$/g, "");
      if (/[e\P{ASCII}]/u.test(text) || significant(text).length > 15) return;
      assertSame(significant(result.value.toExponential().split("e")[0]), significant(text));
      assertSame(1 / result.value < 0, /[-(]/.test(text.replace(DASH_FOR_NO_CENTS, "$1")));
    }, 10_000);
  });

  it("reads each amount that people write with its locale, and never misreads it without", () => {
    const signs = { DR: -1, CR: 1 };
    for (const notation of NOTATIONS) {
      forAll([amountsIn(notation)], ({ text, value }) => {
        assertSame(
          parseNumber(text, { locale: notation.locale, signs }),
          { ok: true, value },
          text,
        );
        const guess = parseNumber(text, { signs });
        if (!guess.ok) assertSame(guess.code, "ambiguous", text);
        else if (toNumber(text) === null) assertStrictEquals(guess.value, value, text);
      }, 1000);
    }
  });

  it("gives the same for a text whether or not it needs folding", () => {
    const character = fc.oneof(
      fc.integer({ min: 0, max: 0x700 }),
      fc.integer({ min: 0x2000, max: 0x2100 }),
    )
      .map((code) => String.fromCharCode(code));
    forAll([character, fc.constantFrom("#5", "5#", "1#234", "5#€", "1#,5")], (character, form) => {
      const text = form.replace("#", () => character);
      const [plain, folded] = [text, "\u200b" + text].map((text) =>
        parseNumber(text, { locale: "de" })
      );
      assertSame([plain.value, plain.code], [folded.value, folded.code], text);
    }, 5000);
  });

  it("reads what Intl prints with its locale, and never misreads it without", () => {
    const formats = Intl.NumberFormat.supportedLocalesOf(LOCALES).flatMap((locale) =>
      [{}, { style: "currency", currency: "EUR" }].map((
        style,
      ) => [locale, new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 12 })])
    );
    forAll([fc.constantFrom(...formats), shortDecimal], ([locale, format], value) => {
      const text = format.format(value);
      assertSame(parseNumber(text, { locale }), { ok: true, value }, text);
      const guess = parseNumber(text);
      if (guess.ok && toNumber(text.replace(/\p{Bidi_C}/gu, "")) === null) {
        assertSame(guess.value, value, text);
      }
    }, 3000);
  });
});
