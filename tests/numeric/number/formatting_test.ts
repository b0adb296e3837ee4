import * as N from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal, MODES } from "../../support/oracle.ts";
import { anyBits, finite, forAll, shortDecimal } from "../../support/property.ts";
import { describeTwins } from "./_twins.ts";

describeTwins("toFixed", [
  [1.005, 2, "1.01"],
  [1, 100, "1." + "0".repeat(100)],
  [-0.001, 2, "0.00"],
  [1e21, 0, "1" + "0".repeat(21)],
], { refused: [[1, -1], [1, 101], [1, 0.5]] });

describeTwins("toFinancial", [[19.9945, "19.99"], [-1.005, "-1.01"]]);

describeTwins("toExponential", [[1005, 2, "1.01e+3"], [-0, 1, "0.0e+0"]], { refused: [[1, -1]] });

describeTwins("toPrecision", [[1.005, 3, "1.01"], [999.5, 3, "1.00e+3"]], { refused: [[1, 0]] });

describe("the family", () => {
  it("writes text as decimal.js does", () => {
    const unsigned = (text) => text.replace(/^-(?=[0.]+$)/, "");
    forAll([fc.oneof(anyBits, shortDecimal, finite), fc.oneof(fc.nat(8), fc.nat(99))], (x, n) => {
      const decimal = new Decimal(x);
      assertEquals(N.toFixed(x, n), unsigned(decimal.toFixed(n, MODES.halfExpand)));
      assertEquals(N.toExponential(x, n), decimal.toExponential(n, MODES.halfExpand));
      assertEquals(N.toPrecision(x, n + 1), decimal.toPrecision(n + 1, MODES.halfExpand));
      assertEquals([N.precision(x), N.fraction(x)], [
        decimal.decimalPlaces(),
        decimal.mod(1).toNumber() + 0,
      ]);
    }, 3000);
  });
});
