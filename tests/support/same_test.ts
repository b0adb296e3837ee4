import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertSame } from "./same.ts";

const HOLDERS = [
  (zero) => zero,
  (zero) => [1, [zero]],
  (zero) => ({ min: zero, max: NaN }),
  (zero) => Float32Array.of(zero),
];

describe("the sign of zero", () => {
  it("counts in assertSame, and not in assertEquals, on either route", () => {
    for (const hold of HOLDERS) {
      assertEquals(hold(0), hold(-0));
      assertSame(hold(-0), hold(-0));
      assertThrows(() => assertSame(hold(0), hold(-0)), Error);
      assertThrows(() => assertSame(hold(-0), hold(0)), Error);
      assertThrows(() => assertSame(hold(1), hold(2)), Error);
    }
  });
});
