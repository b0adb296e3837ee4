import { parseColumn, parseNumber } from "@plumbline/std";
import { assert, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { amountsIn, NOTATIONS, UNIT_FORMS } from "../support/amounts.ts";
import { forAll, textOf } from "../support/property.ts";
import { assertSame } from "../support/same.ts";

const signs = { DR: -1, CR: 1 };
const PIECES = [..."01255,,.. -%$€", "234", "234", ",-", "EUR", "\x1b"];

describe("parseColumn()", () => {
  it("reads a column in one notation rightly, or calls it ambiguous", () => {
    const column = fc.tuple(fc.constantFrom(...NOTATIONS), fc.constantFrom(...UNIT_FORMS)).chain(
      ([notation, form]) =>
        fc.tuple(
          fc.constant(notation),
          fc.array(amountsIn(notation, [form, "#"]), { maxLength: 4 }),
        ),
    );
    forAll([column], ([{ locale }, cells]) => {
      const texts = cells.map(({ text }) => text);
      const values = cells.map(({ value }) => value);
      assertSame(parseColumn(texts, { locale, signs }).values, values);
      const guess = parseColumn(texts, { signs });
      if (guess.ok) return assertSame(guess.values, values);
      for (const { code } of guess.errors) assertSame(code, "ambiguous");
      // Cents, or any fraction that is no group of three, would have settled it.
      for (const text of texts) assert(!/\d[.,](\d\d?|\d{4})(?!\d)/.test(text), text);
    }, 2000);
  });

  it("gives any cells the values that one locale would, in any order, or clean messages", () => {
    forAll([fc.array(textOf(PIECES, 4), { maxLength: 3 })], (texts) => {
      const result = parseColumn(texts);
      const reversed = parseColumn(texts.toReversed());
      assertSame(reversed.values?.toReversed(), result.values);
      if (!result.ok) {
        assert(result.errors.length > 0);
        for (const { message } of result.errors) assertMatch(message, /^Cannot read \P{Cc}+$/u);
        return;
      }
      const agrees = (locale) =>
        texts.every((text, i) =>
          Object.is(parseNumber(text, { locale }).value ?? null, result.values[i])
        );
      assert(["en-IN", "en", "de"].some(agrees));
    }, 5000);
  });
});
