import { parseNumber } from "@plumbline/std";
import { assertEquals, assertStrictEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import LOCALES from "../support/locales.json" with { type: "json" };

function read(text, locale) {
  const result = parseNumber(text, { locale });
  return result.ok ? result.value : result.code;
}

const table = (rows) => {
  for (const [text, expected, locale] of rows) {
    assertStrictEquals(read(text, locale), expected, `${text} in ${locale}`);
  }
};

describe("parseNumber()", () => {
  it("gives the documented examples", () =>
    table([
      ["1,234.5", 1234.5],
      ["1.234,5", 1234.5],
      ["1,5", 1.5],
      ["0,125", 0.125],
      ["1.234", 1.234],
      ["1.234.567", 1234567],
      ["12,34,567.8", 1234567.8],
      ["1'200.50", 1200.5],
      ["(1,200.50)", -1200.5],
      ["$12.50", 12.5],
      ["7%", 0.07],
      ["１２．５", 12.5],
      ["1,234", "ambiguous"],
      ["1,234", 1234, "en"],
      ["1,234", 1.234, "de"],
      ["8\u00a0250,5", 8250.5, "fr"],
      ["2,2,2.5", "invalid", "en"],
      ["1.5", "invalid", "de"],
      ["21st", "invalid"],
      ["  ", "empty"],
    ]));

  it("reads what forms and spreadsheets give", () =>
    table([
      ["\ufeff 12\r\n", 12],
      ["\u200e−5", -5],
      ["5-", -5],
      ["+5 %", 0.05],
      ["-$5", -5],
      ["$-5", -5],
      ["$(5)", -5],
      ["(5 €)", -5],
      ["USD 1,200.50", 1200.5],
      ["12,5 zł", 12.5],
      ["R$ 5", 5],
      ["$.50", 0.5],
      [",5", 0.5],
      ["$5.", 5],
      ["1 234 567", 1234567],
      ["1’200", 1200],
      ["1,5e3", 1500],
      ["1E−2", 0.01],
      ["١٢٫٥", 12.5],
      ["१२", 12],
      ["𝟙𝟚", 12],
      ["1234,567", 1234.567],
      ["1.1%", 0.011],
      ["12.5", 12.5, "ar-EG"],
      ["kr.12", 12, "da"],
      ["5.", 5, "en"],
      ["1 234,5", 1234.5, "fr"],
      ["5.e3", 5000, "en"],
    ]));

  it("refuses what could be a wrong number", () => {
    for (
      const text of [
        "1,23,4",
        "1,2345.6",
        "01,234.5",
        "1,234,",
        "1.2.3",
        "1 2",
        "1,234 567.8",
        "--5",
        "(-5)",
        "(5",
        "5+",
        "5K",
        "5 M",
        "5M€",
        "50¢",
        "5 PCS",
        "$5%",
        "$5€",
        "1٢",
        "5²",
        "½",
        "2020-01-01",
        "0x10",
        "NaN",
        "1e",
        "1e5e5",
        "$",
        "1\n2",
        "No.5",
      ]
    ) {
      assertEquals(read(text), "invalid", text);
    }
    table([
      ["1.234 €", "ambiguous"],
      ["1,234%", "ambiguous"],
      ["1e999", "range"],
      ["$1e999", "range"],
      ["\u200e", "empty"],
      ["12,34,567", "invalid", "en"],
      ["0.125", "invalid", "de"],
      ["5K", "invalid", "de"],
    ]);
  });

  it("names the cause", () => {
    const message = (text, locale) => parseNumber(text, { locale }).message;
    assertEquals(
      message("1,234"),
      'Cannot read "1,234": expected one reading, not 1234 or 1.234; set the locale option',
    );
    assertStringIncludes(message("1.5", "de"), '"," as the decimal separator');
    assertStringIncludes(message("21st"), '"st"');
  });

  it("reads back what Intl prints", () => {
    const styles = [
      {},
      { style: "percent" },
      ...["EUR", "USD", "CHF", "INR", "DKK", "CVE", "XOF", "AED", "ZAR"].flatMap((currency) => [
        { style: "currency", currency },
        { style: "currency", currency, currencyDisplay: "code" },
        {
          style: "currency",
          currency,
          currencyDisplay: "narrowSymbol",
          currencySign: "accounting",
        },
      ]),
    ];
    for (const locale of Intl.NumberFormat.supportedLocalesOf(LOCALES)) {
      for (const style of styles) {
        const format = new Intl.NumberFormat(locale, {
          ...style,
          minimumFractionDigits: 0,
          maximumFractionDigits: 3,
        });
        table(
          [0, 0.5, -7, 1.234, 1234, -12345.67, 1234567890.125].map((
            value,
          ) => [format.format(value), value, locale]),
        );
      }
    }
  });

  it("keeps working past the bound of its cache", () => {
    for (let i = 0; i < 250; i++) assertEquals(read("1,5", `de-x-n${i}`), 1.5);
  });

  it("answers ten megabytes", () => {
    for (const piece of ["(", "a", "1e", ",", "$ "]) {
      assertEquals(read(piece.repeat(1e7 / piece.length) + "1x"), "invalid");
    }
    assertEquals([read("1" + ",234".repeat(25e5)), read("0," + "3".repeat(1e7), "de")], [
      "range",
      1 / 3,
    ]);
  });

  it("throws for a programmer's mistake", () => {
    assertThrows(() => parseNumber(12), TypeError, "a string");
    assertThrows(() => parseNumber("1", "de"), TypeError, "{ locale }");
    for (const locale of ["de_DE", ""]) {
      assertThrows(() => parseNumber("1", { locale }), RangeError, "language tag");
    }
  });
});
