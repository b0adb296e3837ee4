import { Exact } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("an exact result that no number prints as", () => {
  it("is shown in the error, with the way out", () => {
    assertThrows(
      () => Exact.add(2 ** 53, 1),
      RangeError,
      "Cannot give the exact result 9007199254740993: expected one that a number prints as. " +
        "Round it with { digits }",
    );
    assertThrows(() => Exact.divide(-1, 3), RangeError, "result -0.33333333333333333333");
    assertThrows(() => Exact.divide(1, -3), RangeError, "3…: ");
    assertThrows(() => Exact.add(1e20, 0.5), RangeError, " 100000000000000000000.5: ");
    assertThrows(() => Exact.add(1e300, 1e-300), RangeError, " 1.0000000000000000000000…e+300: ");
    assertThrows(() => Exact.multiply(1e300, 2e300), RangeError, " 2e+600: ");
    assertThrows(() => Exact.multiply(1e-300, 1e-300), RangeError, " 1e-600: ");
    assertThrows(() => Exact.divide(5e-324, 1.25), RangeError, " 4e-324: ");
  });

  it("gets advice that works where it was rounded already", () => {
    const advice = (digits) =>
      `keep { digits } at ${digits} or below, or compute it with Num.Ratio`;
    assertThrows(() => Exact.divide(1e15, 3, { digits: 2 }), RangeError, advice(0));
    assertEquals(Exact.divide(1e15, 3, { digits: 0 }), 333_333_333_333_333);
    assertThrows(() => Exact.divide(1e20, 3, { step: 0.05 }), RangeError, advice(-5));
    assertThrows(() => Exact.divide(1, 300, { digits: 30 }), RangeError, advice(17));
    assertThrows(() => Exact.divide(1e-320, 3, { digits: 330 }), RangeError, advice(307));
    assertThrows(() => Exact.allocate(100, 3, { digits: 20 }), RangeError, advice(13));
    for (const options of [undefined, { digits: 2 }]) {
      assertThrows(
        () => Exact.divide(1e300, 1e-300, options),
        RangeError,
        "too large for a number",
      );
    }
  });

  it("points to quotient() if it is a product that was not rounded", () => {
    const [amount, rate] = [1234567.89, 1.084512347];
    const pointsThere = (call) => assertThrows(call, RangeError).message.includes("Exact.quotient");
    assertEquals(pointsThere(() => Exact.multiply(amount, rate)), true);
    assertEquals(pointsThere(() => Exact.product([amount, rate])), true);
    assertEquals(pointsThere(() => Exact.multiply(amount, rate, { digits: 20 })), false);
    assertEquals(pointsThere(() => Exact.divide(amount, rate)), false);
  });
});

describe("a unit that is far from the result", () => {
  it("leaves a result alone that is coarser", () => {
    for (const digits of [400, 1e9, 1e300]) {
      assertEquals(Exact.divide(1, 2 ** 20, { digits }), 2 ** -20);
      assertEquals(Exact.add(1e308, 1e300, { digits }), 1.00000001e308);
      assertThrows(() => Exact.divide(1, 3, { digits }), RangeError, "0.3333");
    }
    assertEquals(Exact.add(1e308, 0, { step: 5e-324 }), 1e308);
    assertThrows(() => Exact.add(1e308, 0, { step: 1.5e-323 }), RangeError);
    assertThrows(() => Exact.power(1e-300, 1000, { digits: 1e9 }), RangeError, "1e-300000");
  });

  it("rounds a result that is finer to 0 or to one unit", () => {
    assertEquals(Exact.add(1e300, 1e-300, { digits: 2 }), 1e300);
    assertEquals(Exact.multiply(9.9e-300, 9.9e-300, { digits: 2 }), 0);
    assertEquals(Exact.multiply(-1e-300, 1e-300, { step: 0.05, roundingMode: "floor" }), -0.05);
    for (const digits of [-400, -1e9, -1e300]) {
      assertEquals(Exact.add(9e300, 1, { digits }), 0);
      assertThrows(() => Exact.add(1, 1, { digits, roundingMode: "ceil" }), RangeError, " 1e+");
    }
  });
});

describe("a step that is a fraction", () => {
  it("gives the double of one of its multiples", () => {
    assertEquals(Exact.add(7.5, 0.5, { step: 1 / 60, roundingMode: "ceil" }), 8);
    assertEquals(Exact.multiply(0.1, 3.3, { step: 1 / 60 }), 20 / 60);
    assertEquals(Exact.divide(2, 3, { step: 1 / 3, roundingMode: "floor" }), 2 / 3);
    assertEquals(Exact.multiply(Math.PI, Math.E, { step: 2 / 7 }), 60 / 7);
    assertEquals(Exact.divide(Math.PI, -Math.E, { step: 1 / 7, roundingMode: "floor" }), -9 / 7);
  });

  it("counts a result that is such a double as that multiple", () => {
    assertEquals(Exact.add(1 / 3, 1 / 3, { step: 1 / 3, roundingMode: "floor" }), 2 / 3);
  });

  it("needs an exact result where multiples could share a double", () => {
    assertEquals(Exact.add(1e20, 0.1, { step: 1 / 3 }), 1e20);
    assertThrows(() => Exact.add(1e20, 0.3, { step: 1 / 3 }), RangeError, "0000.33");
  });
});
