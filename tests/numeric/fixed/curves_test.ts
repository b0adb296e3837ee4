import { I16, I32, I8, U16, U32, U64, U8 } from "@plumbline/std";
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { Decimal } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";

describe("fixed-width integers", () => {
  it("have curves that match their formulas in high precision", () => {
    assertSame([U8.sin(0), U8.cos(0), U8.tan(255), U8.log(64), U8.log(0)], [
      128,
      255,
      255,
      191,
      0,
    ]);
    assertSame("sin" in U64, false);
    const D = Decimal.clone({ precision: 25 });
    const pi = D.acos(-1);
    const slope = D.atan(127.5);
    for (const type of [U8, I8, U16, I16, U32, I32]) {
      forAll([fc.integer({ min: type.MIN, max: type.MAX })], (v) => {
        const t = D.div(v, type.MAX);
        const spread = (wave) => (type.MIN ? wave : wave.plus(1).div(2)).times(type.MAX);
        const angle = pi.times(t).times(type.MIN ? 1 : 2);
        const exact = {
          sin: spread(angle.sin()),
          cos: spread(angle.cos()),
          tan: spread(slope.times(type.MIN ? t : t.times(2).minus(1)).tan().div(127.5)),
          log: v < 1 ? new D(0) : D.ln(v).div(D.ln(type.MAX)).times(type.MAX),
          exp: D.pow(type.MAX, t),
        };
        for (const curve in exact) {
          const error = exact[curve].clamp(type.MIN, type.MAX).minus(type[curve](v)).abs();
          assert(error.lte(0.501), `${curve}(${v}) is ${error} off`);
        }
      }, 40);
    }
  });
});
