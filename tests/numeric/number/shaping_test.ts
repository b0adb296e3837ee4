import * as N from "@plumbline/std/number";
import { assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";
import { describeTwins } from "./_twins.ts";

describeTwins("clamp", [[150, 0, 100, 100], [-1, 0, 0, 0]], { refused: [[1, 2, 1]] });

describeTwins("fraction", [[19.99, 0.99], [-1.25, -0.25], [1e-7, 1e-7], [-1e-30, -1e-30], [
  0.05,
  0.05,
], [-5, 0]]);

describeTwins("lerp", [[10, 20, 0.25, 12.5]]);

describeTwins("modulo", [[7, -5, -3], [-7, 5, 3], [0.3, -0.1, 0]], { refused: [[1, 0]] });

describeTwins("wrap", [[370, 0, 360, 10], [1.3, 0, 1, 0.3]], { refused: [[1, 2, 2]] });

describe("shaping", () => {
  it("keeps the sign of a zero at an end of lerp()", () => {
    assertStrictEquals(N.lerp(-0, 0, 0), -0);
    assertStrictEquals(N.strictLerp(1, -0, 1), -0);
  });

  it("takes the fraction() of decimals with 13 to 17 digits", () => {
    const digits = fc.integer({ min: 13, max: 17 }).chain((count) =>
      fc.noBias(fc.bigInt(0n, 10n ** BigInt(count)))
    );
    forAll([digits, fc.nat(17), fc.constantFrom("", "-")], (digits, places, sign) => {
      const x = Number(`${sign}${digits}e-${places}`);
      assertStrictEquals(N.fraction(x), Decimal.mod(x, 1).toNumber() || 0);
    }, 3000);
  });
});
