import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { areDecimal, printsShort } from "../../../numeric/decimal/_scale.ts";
import * as model from "../../support/decimals.ts";
import { Decimal } from "../../support/oracle.ts";
import { forAll } from "../../support/property.ts";

const { nearBound, written } = model;
const value = fc.oneof(written(14, 17, -10, 17), written(1, 17, -323, 307), nearBound);

describe("reading a double's digits by arithmetic", () => {
  it("printsShort() tells whether it prints with up to 15", () => {
    forAll([value], (x) => assertEquals(printsShort(x), new Decimal(x).precision() <= 15), 5000);
    assertEquals([0, NaN, Infinity].map(printsShort), [true, false, false]);
  });

  it("areDecimal() holds for short values, and for those that scale to safe integers", () => {
    forAll([value, fc.oneof(value, written(1, 3, -8, 3))], (a, b) => {
      assertEquals(areDecimal(a, 0, b), model.areDecimal(a, b));
    }, 5000);
  });
});
