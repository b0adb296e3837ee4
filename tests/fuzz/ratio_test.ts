import { Num } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../support/oracle.ts";
import { forAll, textOf } from "../support/property.ts";

describe("Num.Ratio.parse()", () => {
  it("agrees with a plain matcher and decimal.js", () => {
    forAll([fc.oneof(textOf([..."00127/// .-+e", "12"], 7), fc.string())], (text) => {
      const ratio = Num.Ratio.parse(text);
      const trimmed = text.trim();
      const [, sign, whole = 0, top, bottom] =
        /^([+-]?)(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)$/.exec(trimmed) ?? [];
      if (Number(bottom)) {
        const numerator = (BigInt(whole) * BigInt(bottom) + BigInt(top)) * BigInt(sign + 1);
        assertEquals(ratio.numerator * BigInt(bottom), numerator * ratio.denominator);
      } else if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)) assertEquals(ratio, null);
      else if (!/e[+-]?\d{4}/i.test(text)) {
        assert(Decimal.div(`${ratio.numerator}`, `${ratio.denominator}`).eq(trimmed));
      }
      assert(ratio === null || Num.Ratio.is(ratio));
    }, 5000);
  });
});
