import * as root from "@plumbline/std";
import { isInteger, isNumber, isPositiveInteger, toFixed } from "@plumbline/std/convert";
import * as family from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("./convert", () => {
  it("the guards are those of ./number", () => {
    assertEquals([isNumber, isInteger, isPositiveInteger], [
      family.isNumber,
      family.isInteger,
      family.isPositiveInteger,
    ]);
  });

  it("has the toFixed() of ./number, as does the root", () => {
    assertEquals([toFixed, root.toFixed], [family.toFixed, family.toFixed]);
  });
});
