import { Num } from "@plumbline/std";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";

describe("Num's curried forms", () => {
  it("fix the argument that their names say", () => {
    assertEquals(Num.addWith(2)(3), 5);
    assertEquals(Num.subtractWith(10)(3), 7);
    assertEquals(Num.multiplyWith(2)(3), 6);
    assertEquals(Num.divideWith(4)(10), 2.5);
    assertEquals(Num.powerWith(2)(3), 9);
    assertEquals([Num.minWith(5)(9), Num.maxWith(5)(9)], [5, 9]);
    assertEquals([Num.gcdWith(4)(6), Num.lcmWith(4)(6)], [2, 12]);
    assertEquals([Num.modOn(7)(4), Num.modWith(7)(4)], [3, 4]);
    assertEquals(Num.atan2With(1)(0), Math.PI / 2);
    assertEquals(Num.lerpBetween(10, 20)(0.25), 12.5);
    assertEquals(Num.wrapWithin(1, 13)(14), 2);
    assertEquals(Num.mapRangeFrom(0, 100, 32, 212)(25), 77);
    assertEquals([Num.rangeFrom(1)(3), Num.rangeTo(1)(3)], [[1, 2], [3, 2]]);
    assertEquals(Num.rangeFrom(1)(3, { inclusive: true }), [1, 2, 3]);
    assertEquals(Num.rangeTo(5)(1, { step: 2 }), [1, 3]);
    assertEquals(Num.rangeStepWith(2)(0, 5), [0, 2, 4]);
    assertEquals(Num.timesWith(String)(2), ["0", "1"]);
  });

  it("ignore the index that map() passes", () => {
    assertEquals([1.26, 1.26, 1.26].map(Num.roundWith()), [1, 1, 1]);
    assertEquals([1.26, 1.26].map(Num.roundWith(1)), [1.3, 1.3]);
  });
});
