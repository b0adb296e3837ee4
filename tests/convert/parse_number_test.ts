import { parseNumber } from "@plumbline/std";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import LOCALES from "../support/locales.json" with { type: "json" };
import { itWithVectors } from "../support/vectors.ts";

/** `options` may be a locale alone. */
function read(text, options) {
  const result = parseNumber(text, typeof options === "string" ? { locale: options } : options);
  return result.ok ? result.value : result.code;
}

const table = (rows) => {
  for (const [text, expected, locale] of rows) {
    assertStrictEquals(read(text, locale), expected, `${text} in ${locale}`);
  }
};

function refuses(texts, options, code = "invalid") {
  table(texts.map((text) => [text, code, options]));
}

const messageOf = (text, options) => parseNumber(text, options).message;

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

  let rowsSeen = 0;
  let rowsRight = 0;
  itWithVectors(
    "reads 830 shop prices as labelled, and misreads none",
    "prices.tsv",
    1059,
    (json, label) => {
      const text = JSON.parse(json);
      // The labels drop signs, and do not give JavaScript's notation its meaning.
      const byOurRules = { "129.900": 129.9, "320.000": 320, "- $44.99": -44.99 };
      const { ok, value } = parseNumber(text);
      if (ok) assertStrictEquals(value, byOurRules[text] ?? parseFloat(label), text);
      if (value === parseFloat(label)) rowsRight++;
      if (++rowsSeen === 1059) assert(rowsRight >= 830, `only ${rowsRight} are right`);
    },
  );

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

  it("names the key that a misspelt option stands for", () => {
    const misspelt = { local: "locale", locales: "locale", lang: "locale", unit: "units" };
    for (const [key, rightKey] of Object.entries(misspelt)) {
      assertThrows(() => parseNumber("1", { [key]: "de" }), TypeError, `"${rightKey}"`);
    }
    table([["1,5", 1.5, { locale: "de", language: "German", currency: "EUR" }]]);
  });

  it("throws for a programmer's mistake", () => {
    assertThrows(() => parseNumber(12), TypeError, "a string");
    assertThrows(() => parseNumber("1", "de"), TypeError, "{ locale }");
    for (const locale of ["de_DE", ""]) {
      assertThrows(() => parseNumber("1", { locale }), RangeError, "language tag");
    }
  });
});

describe("parseNumber() on a point before the digits", () => {
  it("never starts the fraction with a point that ends a word", () =>
    table([
      ["Rs.500", 500],
      ["kr.250", 250],
      ["-Rs.1,500.25", -1500.25],
      ["INR.500", 500],
      ["руб.500", 500],
      ["रु.500", 500],
      ["S/.500", 500],
      ["Rs.0.50", 0.5],
      ["Rs.500", 500, "en-IN"],
      ["kg.5", 5, { units: ["kg"] }],
    ]));

  it("starts it after a sign or a space", () =>
    table([
      ["$.50", 0.5],
      ["R$.50", 0.5],
      ["$-.50", -0.5],
      ["-,50", -0.5],
      ["-,5 €", -0.5],
      ["CHF .50", 0.5],
      ["Rs. .50", 0.5],
      ["EUR,50", 0.5, "de"],
    ]));

  it("refuses it where habits differ", () => {
    refuses(["₹.500", "USD.05", "Fr. –.50", "CHF -.50", "-,50 €"], {}, "ambiguous");
    refuses(["Rs,500", "$..75", ",234.5", ".234,5"]);
  });
});

describe("parseNumber() on currencies", () => {
  it("reads the words of shops and banks, in either case, with or without their point", () =>
    table([
      ["2 350,00 руб.", 2350],
      ["2 350,00 РУБ", 2350],
      ["3 100р.", 3100],
      ["1,200円", 1200, "ja"],
      ["12,50 TL", 12.5],
      ["12,50 tl", 12.5],
      ["Fr. 20.50", 20.5],
      ["20.50 fr", 20.5],
      ["Rs. 1,23,456.78", 123456.78],
      ["749,00 euro", 749],
      ["749,00 Euro", 749, "de"],
      ["140,00 pln", 140],
      ["99 LEI", 99],
      ["5 F CFA", 5],
      ["₿5", 5],
      ["5 US$", 5],
      ["5 $ CA", 5],
      ["CDN$ 5", 5],
      ["5 DM", 5, "de"],
    ]));

  it("reads the Arabic abbreviations in any locale, however they are typed", () => {
    for (
      const unit of ["د.ا.", "د.ا", "د.أ.", "د. إ.", "د.ع.", "د.ل", "ل.س", "ر.ي.", "ج.س.", "رس"]
    ) {
      table([[`5.250 ${unit}`, 5.25, "en"], [`${unit} 5.25`, 5.25]]);
    }
    table([["5.250 د.ا. JOD", 5.25, "en"]]);
  });

  it("takes no other unit or word for a currency by its letter case", () => {
    refuses(["16.00 ft", "5 km", "5 kgs", "2 cup", "Top 10", "try 5", "5 dem", "5 €."]);
    table([["16 Ft", 16], ["1 500 ft", 1500, "hu"], ["5 KGS", 5]]);
  });

  it("knows the same codes on every runtime", () => {
    for (const code of ["ZWG", "XCG", "VED", "XAU", "DEM", ...Intl.supportedValuesOf("currency")]) {
      table([[`${code} 1,234.50`, 1234.5], [`1.234,50 ${code}`, 1234.5, "de"]]);
    }
  });

  it("reads a symbol together with a code of the same currency", () => {
    for (
      const text of [
        "$1,200.50 USD",
        "NZD $1,200.50",
        "1 200,50 € eur",
        "SGD1200.5 $",
        "US$1200.5 USD",
      ]
    ) {
      table([[text, 1200.5]]);
    }
    table([["($5 CAD)", -5], ["kr. 5 DKK", 5]]);
    refuses([
      "€5 USD",
      "USD €5",
      "US$5 CAD",
      "USD 5 EUR",
      "USD 5 USD",
      "$5 $",
      "USD 5%",
      "€5 euro",
    ]);
  });

  it("takes a trailing multiplier for a currency only where that is the ordinary symbol", () => {
    refuses(["5 K", "5 L", "5 M", "5 k", "5 B", "5R", "5 K."], "de");
    refuses(["5 K", "5 R", "$5 K"]);
    refuses(["5 R"], "en");
    table([["5 R", 5, "de"], ["5 L", 5, "ro-MD"], ["5L", "invalid", "ro-MD"], ["R5", 5], [
      "K5",
      5,
    ]]);
    table([["5 K", 5, { locale: "de", units: ["K"] }]]);
  });

  it("refuses a multiplier or a subunit that comes with a currency", () => {
    refuses(["M€ 5", "K$5", "T€ 5", "MUS$ 5", "5 k€", "5 B$", "5 MN$", "$M 5", "$MM 5", "5万円"]);
    refuses(["5 $BN", "5 G$", "5 Mio. €", "50 Rp.", "50p", "¢50", "5 ₥"]);
    table([["B$5", 5], ["T$5", 5], ["5 T$", 5], ["5 Db", 5], ["Rp. 50", 50]]);
  });

  it("takes capitals before a sign only for a country or for the same currency", () => {
    refuses(["MLN$ 5", "MLD€ 5", "MD€ 5", "TSD€ 5", "TH$ 5", "G£5", "OFF$5", "S€5", "EUR$5"]);
    refuses(["D€5"], { signs: { D: -1, C: 1 } });
    for (const unit of ["U$", "SI$", "MEX$", "UK£", "RMB¥", "EU€", "NIS₪", "RS₹", "BTC₿"]) {
      table([[`${unit} 5`, 5]]);
    }
  });

  it("refuses prose, ranges and two prices", () => {
    refuses([
      "from $5",
      "$5 each",
      "5-10 €",
      "€5 – €10",
      "$5 $6",
      "35€ 99",
      "Price: 5",
      "5 constructor",
    ]);
  });
});

describe("parseNumber() on a dash for no cents", () => {
  it("takes it for no minus", () =>
    table([
      ["12,-", 12],
      ["12.-", 12],
      ["Fr. 12.–", 12],
      ["12,— €", 12],
      ["€ 12,--", 12],
      ["€ 12,=", 12],
      ["500/-", 500],
      ["1 299:-", 1299],
      ["Rs.1,234.50/-", 1234.5],
      ["-12,-", -12],
      ["(12,-)", -12],
      ["12,50-", -12.5],
      ["12.-", 12, "de"],
    ]));

  it("knows that what stands before it is whole", () => {
    table([["1.899,-", 1899], ["1,299.-", 1299], ["Rs. 1,500/-", 1500], ["1.899,-", 1899, "fr"]]);
    refuses(["12,50,-", "12.5.-", "1e3,-", "12,---", ",-", "12,50:-", "12:30"]);
    refuses(["1,234.-"], "de");
  });
});

describe("parseNumber() on groups", () => {
  it("takes Indian groups with commas or spaces only", () => {
    table([["10,12,202", 1012202], ["10 12 202", 1012202]]);
    refuses(["10.12.202", "10.12.202,5", "10'12'202", "100,12,202", "1,234,56,789"]);
  });

  it("takes any space or apostrophe under a locale", () => {
    table([["1 234,50", 1234.5, "de"], ["1’234,50", 1234.5, "de"], ["1\u2009234.5", 1234.5, "en"]]);
    refuses(["1 234.50", "1 234.567,5", "12 34,5", "0 234", "1234 567"], "de");
  });

  it("takes Arabic separators under any locale", () => {
    table([["١٬٢٣٤٫٥", 1234.5, "ar"], ["١٫٢٣٤", 1.234, "de"], ["١٬٢٣٤ €", 1234, "de"]]);
    refuses(["١٬٢٣", "١٬٢٣٤,٥"], "de");
  });

  it("takes points before a locale's decimal comma", () => {
    table([["1.234,50", 1234.5, "de-AT"], ["1.234,50", 1234.5, "fr"], [
      "1.234.567",
      1234567,
      "fr",
    ]]);
    refuses(["1.234", "1.5", "1.23,5", "12 34 567,5"], "fr");
    refuses(["1.234,50", "1.234.567"], "en");
  });
});

describe("parseNumber() on long whole numbers", () => {
  it("refuses those whose digits would change", () => {
    const texts = [
      "9,007,199,254,740,993",
      "9007199254740993",
      "-$9007199254740993.00",
      "900719925474099300%",
      String(2n ** 64n),
    ];
    refuses(texts, {}, "range");
    refuses(["9.007.199.254.740.993"], "de", "range");
    assertStringIncludes(messageOf(texts[0]), "keeps its digits");
    refuses(["1e999%", "1,234e306"], {}, "range");
  });

  it("reads those that print as they were written, and measurements", () =>
    table([
      ["9,007,199,254,740,991", 2 ** 53 - 1],
      ["9,007,199,254,740,992", 2 ** 53],
      ["100,000,000,000,000,000,000,000", 1e23],
      ["9.007199254740993e15", 2 ** 53],
      ["9007199254740992.5", 2 ** 53],
      ["1.1e1%", 0.11],
      ["1e309%", 1e307],
    ]));
});

describe("parseNumber() in a language that the runtime lacks", () => {
  // The tag is reserved for private use, so no runtime has it.
  const locale = "qaa";

  it("reads only text that has one reading", () => {
    table([["1.234,5 €", 1234.5, locale], ["1.5", 1.5, locale], ["1234", 1234, locale]]);
    refuses(["1.234", "1,234"], locale, "ambiguous");
    for (const text of ["1.234", "5 L"]) {
      assertStringIncludes(messageOf(text, { locale }), 'the locale "qaa" is missing');
    }
    assertEquals(messageOf("", { locale }), 'Cannot read "": expected a number');
    assertEquals(messageOf("x", { locale: "de" }), 'Cannot read "x": expected digits');
  });

  it("gives no other language's reading, even if the runtime lists the name", () => {
    for (const locale of ["is", "az", "bs", "mk"]) {
      assert([1234, "ambiguous"].includes(read("1.234", locale)), locale);
    }
    table([["1,234", 1234, "en-AU"]]);
  });

  it("gives no decimal point to a region of English that has a comma", () => {
    for (const locale of ["en-DE", "en-EE", "en-LT", "EN-lv", "en-UA-u-nu-latn"]) {
      assert([1.234, "ambiguous"].includes(read("1,234", locale)), locale);
      table([["1 234,5", 1234.5, locale]]);
    }
    table([["1,234", 1234, "en-BR"]]);
  });
});

describe("parseNumber() with units", () => {
  it("allows only those listed, known or not", () => {
    const options = { units: ["€", "kg", "руб.", "fl oz", "％"] };
    for (const text of ["5", "5 €", "€5", "5kg", "5 kg.", "5 РУБ", "5 fl\u00a0oz", "500%"]) {
      table([[text, 5, options]]);
    }
    refuses(["$5", "5 USD", "5 KG", "5 g", "€5 kg"], options);
    table([["$5 USD", 5, { units: ["$", "USD"] }]]);
    refuses(["$5 USD"], { units: ["USD"] });
  });

  it("allows each spelling of a listed currency, but no symbol that others share", () => {
    for (const unit of ["€", "EUR", "euro"]) {
      for (const text of ["5 EUR", "€5", "5 Euros", "€5 EUR"]) {
        table([[text, 5, { units: [unit] }]]);
      }
    }
    table([["5 zł", 5, { units: ["PLN"] }], ["US$5", 5, { units: ["USD"] }]]);
    table([["5 USD", 5, { units: ["US$"] }]]);
    refuses(["$5", "CA$5", "5 dollars"], { units: ["USD"] });
    refuses(["5 USD"], { units: ["$"] });
    refuses(["5 kr", "5 R", "5 تومان"], { units: ["SEK", "ZAR", "IRR"] });
  });

  it("allows none for an empty list", () => {
    table([["(1,234.5)", -1234.5, { units: [] }]]);
    refuses(["$5", "5%"], { units: [] });
  });

  it("keeps the digits and signs of a unit out of the number", () => {
    const options = { units: ["km2", "m2", "m2/s2", "s2", "dB(A)", "l/100 km"] };
    for (const text of ["5 m2", "5km2", "5 m2/s2", "5 dB(A)", "5 l/100 km"]) {
      table([[text, 5, options]]);
    }
    table([["(5 dB(A))", -5, options]]);
    refuses(["5 m22", "5 cm2", "m2"], options);
  });

  it("names the cause", () => {
    assertStringIncludes(messageOf("5 kg"), 'not "kg"; the units option');
    assertStringIncludes(messageOf("$5 each"), 'not "each"');
    assertStringIncludes(messageOf("$5€"), 'not "$" and "€"');
    assertStringIncludes(
      messageOf("5 cm2", { units: ["m2", "€"] }),
      '"m2" or "€" beside the digits, not "cm2"',
    );
    assertStringIncludes(messageOf("$5", { units: [] }), "no unit");
  });

  it("throws for a faulty list", () => {
    for (const units of ["kg", null, [5]]) {
      assertThrows(() => parseNumber("1", { units }), TypeError, "unit");
    }
    for (const unit of ["", " ", "100g", "."]) {
      assertThrows(() => parseNumber("1", { units: [unit] }), RangeError, "unit");
    }
  });
});

describe("parseNumber() with signs", () => {
  const options = { signs: { DR: -1, CR: 1 } };

  it("reads a bank's marks on either side, in any case", () => {
    for (
      const text of ["80.50 DR", "80.50dr", "Dr. 80.50", "$80.50 DR", "80.50 EUR DR", "80.50 (Dr)"]
    ) {
      table([[text, -80.5, options]]);
    }
    table([["80.50 CR", 80.5, options], ["-80.50", -80.5, options]]);
    table([["80.50 DR", 80.5, { signs: { DR: 1, CR: -1 } }], ["▲80", -80, { signs: { "▲": -1 } }]]);
    table([["1.234,50 S", -1234.5, { locale: "de", signs: { S: -1, H: 1 } }]]);
  });

  it("takes no part of a currency for a mark", () => {
    table([["5 IDR", 5, options], ["CRC 5", 5, options], ["S$5", 5, { signs: { S: -1 } }]]);
  });

  it("refuses a mark together with another sign", () => {
    refuses(["-5 DR", "(5) CR", "+5 DR", "DR 5 CR", "5 DR DR", "5 XR"], options);
  });

  it("names the option where it is missing", () => {
    for (const text of ["5 DR", "5CR", "$5 Cr.", "DR$5", "5 DB", "5 EUR S", "5 (DR)"]) {
      assertStringIncludes(messageOf(text), "signs option", text);
    }
  });

  it("throws for faulty marks", () => {
    for (const signs of ["DR", null, ["DR"], new Map(), { DR: "-1" }]) {
      assertThrows(() => parseNumber("1", { signs }), TypeError, "sign");
    }
    for (const signs of [{ DR: 0 }, { "": 1 }, { D1: 1 }, { "D R": 1 }, { d: 1, D: -1 }]) {
      assertThrows(() => parseNumber("1", { signs }), RangeError);
    }
  });
});
