import { parseColumn } from "@plumbline/std";
import { assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertSame } from "../support/same.ts";
import { itWithVectors } from "../support/vectors.ts";

function reads(texts, values, unit = null, options = {}) {
  assertSame(parseColumn(texts, options), { ok: true, values, unit }, texts.join(" | "));
}

/** `codes` has the code of each bad cell under its index. */
function refuses(texts, codes, options = {}) {
  const { errors = [] } = parseColumn(texts, options);
  const found = errors.map(({ index, code }) => [String(index), code]);
  assertSame(found, Object.entries(codes), texts.join(" | "));
}

const firstMessage = (texts, options) => parseColumn(texts, options).errors[0].message;

describe("parseColumn()", () => {
  it("lets one clear cell settle the rest, wherever it stands", () => {
    reads(["1,234", "12,50"], [1.234, 12.5]);
    reads(["1.234", "7,5 €", ""], [1234, 7.5, null], "€");
    reads(["1,234", "1,234.50"], [1234, 1234.5]);
    reads(["0.125", "1.234", "1,234"], [0.125, 1.234, 1234]);
    reads(["1.234.567", "1.234", "1,234"], [1234567, 1234, 1.234]);
    reads(["(1,234)", "1,23,456"], [-1234, 123456]);
  });

  it("needs no clear cell where each has one value", () => {
    reads(["12", "1 234", "1'000", "1e3", "١٢٫٥"], [12, 1234, 1000, 1000, 12.5]);
  });

  it("gives a point no benefit of the doubt", () => {
    refuses(["1.234", "2.500"], { 0: "ambiguous", 1: "ambiguous" });
    refuses(["5", "1 234", "1,234"], { 2: "ambiguous" });
    assertStringIncludes(firstMessage(["1.234"]), "not 1234 or 1.234; set the locale option");
  });

  it("lets no bad cell settle another", () => {
    refuses(["1.234", "7,5 apples", "1.2.3"], { 0: "ambiguous", 1: "invalid", 2: "invalid" });
  });

  it("gives a bad cell one error, and no say in the unit", () => {
    refuses(["$1.2.3", "$1.2.3", "€5"], { 0: "invalid", 1: "invalid" });
    refuses(["5%", "€5", "€6", "7"], { 0: "mixed" });
  });

  it("takes a dash for no cents as a sign of groups, never of a fraction", () => {
    reads(["12,-", "1.234"], [12, 1234]);
    reads(["12.-", "1,234"], [12, 1234]);
    reads(["12.-", "7,50"], [12, 7.5]);
    refuses(["12.-", "1.234"], { 1: "ambiguous" });
    refuses(["1.5,-", "1.234"], { 0: "invalid", 1: "ambiguous" });
  });

  it("blames the fewer cells for a mixed notation, and on a tie the later", () => {
    refuses(["1.5", "2,5"], { 1: "mixed" });
    refuses(["2,5", "1.5"], { 1: "mixed" });
    refuses(["1.5", "2,5", "1.234", "3,5"], { 0: "mixed" });
    refuses(["1,234,567", "2,5"], { 1: "mixed" });
    assertSame(
      firstMessage(["1.5", "2,5"]),
      'Cannot read "2,5": expected "." as the decimal separator, to agree with "1.5"',
    );
  });

  it("refuses mixed units, unless `units` lists them", () => {
    refuses(["€5", "$5"], { 1: "mixed" });
    refuses(["$5", "5", "€5", "6 €"], { 0: "mixed" });
    refuses(["$5", "5 USD"], { 1: "mixed" });
    refuses(["$5 USD", "$5 CAD"], { 1: "mixed" });
    refuses(["50 IRR", "5 تومان"], { 1: "mixed" });
    refuses(["5%", "€5"], { 1: "mixed" });
    assertStringIncludes(firstMessage(["€5", "$5"]), "units option");
    reads(["€5", "$5"], [5, 5], null, { units: ["€", "$"] });
    reads(["€5", "6"], [5, 6], "€", { units: ["€", "$"] });
    refuses(["€5", "$5"], { 1: "invalid" }, { units: ["€"] });
  });

  it("takes the spellings of one currency for one unit, and gives the first as written", () => {
    reads(["Rs.500", "rs 20", "30"], [500, 20, 30], "Rs.");
    reads(["5 EUR", "€6", "7 euros"], [5, 6, 7], "EUR");
    reads(["$5 USD", "$6", "7 USD"], [5, 6, 7], "USD");
    reads(["\u200e＄５"], [5], "＄");
    reads(["5 €", "6 EUR"], [5, 6], "€", { units: ["€"] });
    reads(["5 m2"], [5], "m2", { units: ["m2"] });
  });

  it("refuses a bare number among percentages", () => {
    reads(["5%", "7,5 %", ""], [0.05, 0.075, null], "%");
    refuses(["5%", "5"], { 1: "mixed" });
    refuses(["5%", "5", "6"], { 0: "mixed" });
    refuses(["5%", "5"], { 1: "mixed" }, { units: ["%"] });
    assertStringIncludes(firstMessage(["5%", "5"]), 'a percent sign, as in "5%"');
    assertStringIncludes(firstMessage(["5", "5%"]), 'no percent sign, as in "5"');
  });

  it("follows a locale, and a bank's marks", () => {
    reads(["1.234", "2.500"], [1234, 2500], null, { locale: "de" });
    refuses(["1.5", "2,5"], { 0: "invalid" }, { locale: "de" });
    reads(["1,234 DR", "5.50 CR", "7"], [-1234, 5.5, 7], null, { signs: { DR: -1, CR: 1 } });
  });

  it("lets a clear cell show that points split groups where the locale prints spaces", () => {
    reads(["1.234", "1.234,50"], [1234, 1234.5], null, { locale: "fr" });
    refuses(["1.234", "7,50"], { 0: "invalid" }, { locale: "fr" });
    refuses(["1.234,50", "12 34 567"], { 1: "invalid" }, { locale: "fr" });
  });

  it("settles a column without a locale that the runtime lacks, or names it", () => {
    reads(["1.234", "7,5"], [1234, 7.5], null, { locale: "qaa" });
    assertStringIncludes(firstMessage(["1.234"], { locale: "qaa" }), '"qaa" is missing');
  });

  it("reports every bad cell, in order", () => {
    refuses(["1,5", "2.5", "x", "", "1e999", "9007199254740993", "3,5"], {
      1: "mixed",
      2: "invalid",
      4: "range",
      5: "range",
    });
  });

  it("takes any iterable, with blank and missing cells", () => {
    reads([], []);
    reads([" ", "\u200e", null, undefined, "1"], [null, null, null, null, 1]);
    assertSame(parseColumn(new Set(["1", "2"]).values()).values, [1, 2]);
  });

  it("takes an accountant's dash for no amount", () => {
    for (
      const dash of ["-", "--", "–", "—", "－", " $-   ", "$ -", "- €", "CHF -", "-,--", "(-)"]
    ) {
      reads([dash, "310.00"], [null, 310]);
    }
    reads(["- kg", "2,5 kg"], [null, 2.5], "kg", { locale: "de", units: ["kg"] });
    for (const text of ["- tea", "+-", "$", ",-", "-5-", "n/a", "-١2"]) {
      refuses([text, "1"], { 0: "invalid" });
    }
    refuses(["$ -"], { 0: "invalid" }, { units: ["€"] });
  });

  itWithVectors(
    "reads the amounts of banks' exports",
    "bank_columns.tsv",
    66,
    (name, cells, values) =>
      assertSame(parseColumn(JSON.parse(cells)).values, JSON.parse(values), name),
  );

  it("answers for 200,000 cells", () => {
    const texts = Array(2e5).fill("1.234 €").concat("$5", "7,5");
    refuses(texts, { 200000: "mixed" });
  });

  it("throws for a programmer's mistake", () => {
    for (const texts of ["12", null, {}]) {
      assertThrows(() => parseColumn(texts), TypeError, "a list of strings");
    }
    assertThrows(() => parseColumn([12]), TypeError, "a string");
    assertThrows(() => parseColumn([], { sign: { DR: -1 } }), TypeError, '"signs"');
    assertThrows(() => parseColumn([], "de"), TypeError, "{ locale }");
    assertThrows(() => parseColumn([], { locale: "de_DE" }), RangeError, "language tag");
  });
});
