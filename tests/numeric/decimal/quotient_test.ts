import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { roundQuotient } from "../../../numeric/decimal/_quotient.ts";
import { Decimal, MODES } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";

const integer = fc.oneof(fc.bigInt(-12n, 12n), fc.bigInt(-(10n ** 30n), 10n ** 30n));

describe("roundQuotient()", () => {
  it("agrees with decimal.js in every mode, for either sign of either term", () => {
    forAll([integer, integer.filter(Boolean)], (numerator, denominator) => {
      const quotient = Decimal.div(String(numerator), String(denominator));
      for (const mode in MODES) {
        const expected = BigInt(quotient.toFixed(0, MODES[mode]));
        assertEquals(roundQuotient(numerator, denominator, mode), expected, mode);
      }
    });
  });
});
