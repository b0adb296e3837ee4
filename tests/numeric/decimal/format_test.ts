import { precision, toExponential, toFixed, toPrecision } from "@plumbline/std/number";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { nearBound, written } from "../../support/decimals.ts";
import { Decimal, MODES } from "../../support/oracle.ts";
import { forAll, neighbour } from "../../support/property.ts";

function agrees(value, places) {
  const decimal = new Decimal(value);
  const fixed = decimal.toDecimalPlaces(places, MODES.halfExpand).toFixed(places);
  assertEquals(toFixed(value, places), fixed);
  assertEquals(toExponential(value, places), decimal.toExponential(places, MODES.halfExpand));
  assertEquals(toPrecision(value, places + 1), decimal.toPrecision(places + 1, MODES.halfExpand));
  assertEquals(precision(value), decimal.decimalPlaces());
}

describe("decimal text", () => {
  it("agrees with decimal.js on both sides of the bounds of scaled integers", () => {
    const value = fc.oneof(written(1, 4, -9, 4), written(1, 17, -25, 22), nearBound);
    forAll([value, fc.oneof(fc.nat(3), fc.nat(24))], agrees, 5000);
  });

  it("agrees at and beside each power of ten, where a carry adds a digit", () => {
    for (let power = -10; power <= 17; power++) {
      const values = [`1e${power}`, `9.995e${power}`, `9.9999999999999e${power}`].map(Number);
      for (const value of values.flatMap((x) => [x, neighbour(x, 1), -neighbour(x, -1)])) {
        for (const places of [0, 1, 2, 12, 13, 14, 15]) agrees(value, places);
      }
    }
  });
});
