import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { bitLength, ceilLog2, previousDouble } from "../../../numeric/float/_binary.ts";
import { anyBits, forAll, neighbour } from "../../support/property.ts";

const POWERS_OF_TWO = [Number.MIN_VALUE];
while (POWERS_OF_TWO.at(-1) * 2 < Infinity) POWERS_OF_TWO.push(POWERS_OF_TWO.at(-1) * 2);

describe("previousDouble()", () => {
  it("gives the neighbour below, at every exponent and on both sides of 0", () => {
    const check = (value) => {
      if (value === 0) return assertEquals(previousDouble(value), -Number.MIN_VALUE);
      assertEquals(previousDouble(value), neighbour(value, value > 0 ? -1 : 1), String(value));
    };
    for (const power of POWERS_OF_TWO) {
      for (const steps of [-1, 0, 1, 2]) {
        check(neighbour(power, steps));
        check(-neighbour(power, steps));
      }
    }
    forAll([anyBits], check);
  });
});

describe("ceilLog2()", () => {
  it("steps up just past each power of two", () => {
    POWERS_OF_TWO.forEach((power, i) => {
      assertEquals([ceilLog2(power), ceilLog2(neighbour(power, 1))], [i - 1074, i - 1073]);
    });
  });
});

describe("bitLength()", () => {
  it("counts the binary digits of the magnitude", () => {
    assertEquals(bitLength(0n), 0);
    for (let bits = 1; bits < 140; bits++) {
      const power = 1n << BigInt(bits);
      assertEquals([power - 1n, power, -power].map(bitLength), [bits, bits + 1, bits + 1]);
    }
    forAll([fc.bigInt({ min: 1n })], (n) => assertEquals(bitLength(n), n.toString(2).length));
  });
});
