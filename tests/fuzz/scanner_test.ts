import { strto, toNumber } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { forAll, textOf } from "../support/property.ts";

const PIECES = [..."0019+-..eE xob_,\n", "00000000", "123456789", "308", "Infinity", "NaN", "١"];

describe("the decimal scanner", () => {
  it("serves each grammar as a plain matcher and the engine do", () => {
    const numeric = textOf([..."0123456789.", "0000", "99999"], 20);
    forAll([fc.oneof(textOf(PIECES, 7), numeric, fc.double().map(String))], (text) => {
      const value = Number(text);
      const finite = Number.isFinite(value);
      const integer = /^-?\d+$/.test(text);
      const float = /^[+-]?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text);
      assertEquals(
        [
          toNumber(text),
          strto.safeint(text, null),
          strto.inexactint(text, null),
          strto.finitefloat(text, null),
          strto.float(text, null),
        ],
        [
          /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) && finite,
          integer && Number.isSafeInteger(value),
          integer,
          float && finite,
          float || /^(-?Infinity|NaN)$/.test(text),
        ].map((accepts, i) => !accepts ? null : i === 1 || i === 2 ? value + 0 : value),
      );
    }, 10_000);
  });
});
