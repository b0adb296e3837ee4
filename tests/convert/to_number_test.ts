import {
  RoundingMode,
  strto,
  toInteger,
  toIntegerOrThrow,
  toNumber,
  toNumberOrThrow,
} from "@plumbline/std";
import { assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { MODES, nearestMultiple } from "../support/oracle.ts";
import { forAll, textOf } from "../support/property.ts";
import { itWithVectors } from "../support/vectors.ts";
import { assertSame } from "../support/same.ts";

const fromHex = (hex) => new Float64Array(BigUint64Array.of(BigInt("0x" + hex)).buffer)[0];
const digits = textOf([..."0059123"], 25);

describe("toNumber()", () => {
  it("gives the documented examples", () => {
    assertSame(toNumber("123.99999", { roundingMode: RoundingMode.FLOOR, digits: 2 }), 123.99);
    assertSame([1.5, true, false, " 5. ", ".5", 12n, [7], "\ufeff-0"].map((x) => toNumber(x)), [
      1.5,
      1,
      0,
      5,
      0.5,
      12,
      7,
      -0,
    ]);
    const hostile = {
      toString() {
        throw new Error("no");
      },
    };
    for (
      const input of [
        "hello123",
        "2020-01-01",
        "",
        "\t",
        "0x10",
        "1,5",
        "1e999",
        NaN,
        Infinity,
        null,
        undefined,
        [],
        {},
        Symbol(),
        Object.create(null),
        hostile,
      ]
    ) {
      assertSame([toNumber(input), toInteger(input), toNumber(input, { roundingMode: "ceil" })], [
        null,
        null,
        null,
      ]);
      assertThrows(() => toNumberOrThrow(input), TypeError, "to number.");
    }
  });

  itWithVectors("is right to the bit, as is strto", "parse_f64.tsv", 16_000, (text, hex) => {
    for (const [sign, value] of [["", fromHex(hex)], ["+", fromHex(hex)], ["-", -fromHex(hex)]]) {
      const finite = Number.isFinite(value) ? value : null;
      const strict = !/\.(\D|$)/.test(text);
      assertSame(
        [
          toNumber(sign + text),
          strto.finitefloat(sign + text, null),
          strto.float(sign + text, null),
        ],
        [finite, strict ? finite : null, strict ? value : null],
        sign + text,
      );
      if (/^\d+$/.test(text) && sign !== "+") {
        assertSame(strto.inexactint(sign + text, null), value + 0);
      }
    }
  });

  it("rounds the digits as written, as decimal.js does", () => {
    const exponent = fc.oneof(fc.constant(0), fc.integer({ min: -400, max: 30 }));
    forAll(
      [fc.constantFrom("", "-"), digits, digits, exponent, fc.integer({ min: -5, max: 25 })],
      (sign, whole, fraction, exponent, digits) => {
        const text = `${sign}0${whole}.${fraction}0e${exponent}`;
        for (const roundingMode in MODES) {
          assertStrictEquals(
            toNumber(text, { roundingMode, digits }),
            nearestMultiple(text, `1e${-digits}`, roundingMode),
          );
        }
      },
      1000,
    );
    assertSame(
      [1.005, -0, true].map((x) => toNumber(x, { roundingMode: "halfCeil", digits: 2 })),
      [1.01, -0, 1],
    );
    assertSame([
      toNumber("1.25", { digits: 1 }),
      toNumber("1e-" + "9".repeat(400), { roundingMode: "ceil" }),
    ], [1.25, 1]);
  });

  it("rounds alike on both sides of 15 characters, and where a double has lost bits", () => {
    const texts = ["0", "-0", "0.0", "1e-400", "-1e-400", "4.4e-324", "1.2345678e-320", "2.3e-308"];
    for (let nines = 11; nines <= 18; nines++) {
      texts.push(
        `0.${"9".repeat(nines)}`,
        `-1.${"0".repeat(nines)}1`,
        `2.4${"9".repeat(nines)}`,
        "9".repeat(nines),
      );
    }
    for (const text of texts) {
      for (const roundingMode in MODES) {
        for (const digits of [-1, 0, 2, 323]) {
          const expected = nearestMultiple(text, `1e${-digits}`, roundingMode);
          assertStrictEquals(toNumber(text, { roundingMode, digits }), expected, text);
        }
      }
      const floor = nearestMultiple(text, 1, "floor") + 0;
      assertStrictEquals(toInteger(text), Number.isSafeInteger(floor) ? floor : null, text);
    }
  });

  it("throws for faulty options, whatever the input", () => {
    assertThrows(() => toNumber("x", { roundingMode: "up" }), RangeError);
    assertThrows(() => toNumber("1", { digits: 1.5 }), RangeError);
  });

  it("names the key that a misspelt option stands for", () => {
    for (const convert of [toNumber, toNumberOrThrow]) {
      assertThrows(() => convert("1", { rounding: "floor" }), TypeError, '"roundingMode"');
      assertThrows(() => convert("1", { roundingMode: "ceil", places: 2 }), TypeError, '"digits"');
      assertSame(convert("1.25", { roundingMode: "floor", digits: 1, mode: "edit", id: 7 }), 1.2);
    }
  });

  it("answers ten megabytes", () => {
    const nines = "9".repeat(1e7);
    assertSame([
      toNumber(nines),
      toNumber("0." + nines),
      toNumber(nines + "x"),
      toInteger("0." + nines),
    ], [null, 1, null, 0]);
    assertSame(toNumber("." + nines, { roundingMode: "ceil", digits: 9e6 }), 1);
  });
});

describe("toInteger() and the throwing forms", () => {
  it("toInteger() rounds down and keeps to the safe range", () => {
    const inputs = [
      "12.99",
      "-0.5",
      "-0",
      "9007199254740991.9",
      "9007199254740993",
      "-9007199254740991.5",
      2n ** 53n,
      1e300,
    ];
    assertSame(inputs.map(toInteger), [12, -1, 0, 2 ** 53 - 1, null, null, null, 1e300]);
  });

  it("the throwing forms keep their message", () => {
    for (const convert of [toNumberOrThrow, toIntegerOrThrow]) {
      assertSame(convert("3"), 3);
      assertSame(
        assertThrows(() => convert("abc"), TypeError).message,
        "Cannot convert abc to number.",
      );
    }
    assertThrows(() => toIntegerOrThrow("9007199254740993"), TypeError, "safe range");
  });
});
