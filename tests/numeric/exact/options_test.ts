import { Exact } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Exact's options", () => {
  it("round ties away from zero by default", () => {
    assertEquals([0.125, -0.125].map((x) => Exact.add(x, 0, { digits: 2 })), [0.13, -0.13]);
    assertEquals(Exact.multiply(-1.025, 1, { step: 0.05 }), -1.05);
  });

  it("round nothing without digits or a step, or in the mode none", () => {
    for (const options of [{}, { roundingMode: "floor" }, { digits: 0, roundingMode: "none" }]) {
      assertEquals([Exact.divide(1, 8, options), Exact.add(Math.PI, 0, options)], [0.125, Math.PI]);
      assertThrows(() => Exact.divide(1, 3, options), RangeError);
    }
  });

  it("are checked whatever the operands", () => {
    for (const value of [0, 1.5, Math.PI]) {
      for (const name of ["add", "multiply", "divide", "power"]) {
        const call = (options) => () => Exact[name](value, 1, options);
        assertThrows(call(2), TypeError, "{ digits: 2 } or { step: 2 }");
        assertThrows(call(null), TypeError, "Cannot round to null");
        assertThrows(call({ digits: 0.5 }), RangeError, "an integer");
        assertThrows(call({ step: -1 }), RangeError, "above 0");
        assertThrows(call({ step: 1, digits: 1 }), TypeError, "one of them");
        assertThrows(call({ roundingMode: "up" }), RangeError, '"up"');
        assertThrows(call({ digits: 400, roundingMode: "up" }), RangeError, '"up"');
      }
    }
  });
});
