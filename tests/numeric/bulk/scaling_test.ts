import { Bulk } from "@plumbline/std";
import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  assertElements,
  assertWrites,
  BACKEND,
  CLASSES,
  fillMixed,
  nearestEven,
  PLACES,
  random,
  stored,
  viewIn,
} from "./_model.ts";

const SCALINGS = [
  {},
  { factor: 0.5 },
  { factor: -1.2, offset: 100.5 },
  { factor: 3, offset: -0 },
  { factor: Infinity },
  { offset: NaN },
  { factor: [1.5, 1.5, 1.5, 1] },
  { factor: [0.5, -2], offset: Float32Array.of(0, 0.5, 7) },
];

const entry = (setting, i) => typeof setting === "number" ? setting : setting[i % setting.length];

const scaled = (a, { factor = 1, offset = 0 }, Target) => (i) =>
  stored(Target, a[i] * entry(factor, i) + entry(offset, i), nearestEven);

const WEIGHTED = {
  blend: (a, b, t) => a * (1 - t) + b * t,
  addScaled: (a, b, factor) => a + b * factor,
};

for (const [place, allocator] of Object.entries(PLACES)) {
  describe(`Bulk's scaling on ${BACKEND}, among ${place}`, () => {
    for (const Type of CLASSES) {
      it(`scales, blends and adds from ${Type.name} to each type, and writes only to out`, () => {
        const allocate = allocator();
        for (const length of [0, 101, 257, 4101]) {
          const [a, b] = [0, 1].map(() => fillMixed(viewIn(allocate, Type, length)));
          for (const Target of CLASSES) {
            const out = viewIn(allocate, Target, length);
            for (const [index, scaling] of SCALINGS.entries()) {
              const expected = scaled(a, scaling, Target);
              const label = `scaling ${index} to ${Target.name}`;
              assertWrites(out, () => Bulk.scale(a, scaling, out), expected, label);
            }
            for (const [name, formula] of Object.entries(WEIGHTED)) {
              for (const [other, weight] of [[b, 0.5], [b, -1.3], [b, 0], [a, 0.1], [7, 0.3]]) {
                const expected = (i) =>
                  stored(Target, formula(a[i], entry(other, i), weight), nearestEven);
                const label = `${name} ${weight} to ${Target.name}`;
                assertWrites(out, () => Bulk[name](a, other, weight, out), expected, label);
              }
            }
          }
        }
      });
    }

    it("keeps a list in step along a long array, whatever the list's length", () => {
      const length = 70_001;
      for (
        const [Type, Target] of [[Uint8Array, Uint8Array], [Int8Array, Uint8ClampedArray], [
          Int16Array,
          Float64Array,
        ]]
      ) {
        const allocate = allocator();
        const a = fillMixed(viewIn(allocate, Type, length));
        const out = viewIn(allocate, Target, length);
        for (const period of [1, 3, 4, 5, 12, 127, 128, 129, 5000, length + 1]) {
          const list = () => Array.from({ length: period }, () => random.uniform(-1, 2));
          const scaling = { factor: list(), offset: list() };
          const expected = scaled(a, scaling, Target);
          assertWrites(out, () => Bulk.scale(a, scaling, out), expected, `period ${period}`);
        }
      }
    });
  });
}

describe(`Bulk's scaling on ${BACKEND}`, () => {
  it("rounds as a Uint8ClampedArray does", () => {
    const quarters = Float64Array.from({ length: 1200 }, (_, i) => (i - 50) / 4);
    const bytes = Bulk.scale(quarters, {}, new Uint8Array(1200));
    assertEquals([...bytes], [...Uint8ClampedArray.from(quarters)]);
    assertEquals(
      Bulk.scale(Int8Array.of(-5, -3, -1, 1, 3, 5), { factor: 0.5 }),
      Int8Array.of(-2, -2, 0, 0, 2, 2),
    );
  });

  it("gives a new array of a's type without out", () => {
    for (const Type of CLASSES) {
      const [a, b] = [Type.of(10, 20), Type.of(30, 40)];
      assertEquals(Bulk.scale(a, { factor: 2, offset: 1 }), Type.of(21, 41));
      assertEquals(Bulk.blend(a, b, 0.25), Type.of(15, 25));
      assertEquals(Bulk.addScaled(a, b, 2), Type.of(70, 100));
      assertEquals([a, b], [Type.of(10, 20), Type.of(30, 40)]);
    }
  });

  it("reads a list that lies in out before it writes", () => {
    const a = new Float64Array(600).fill(3);
    assertElements(Bulk.scale(a, { factor: a.subarray(0, 2) }, a), 600, () => 9, "squares");
  });

  it("throws before it writes", () => {
    const out = Uint8Array.of(9, 9);
    const scale = (scaling) => () => Bulk.scale(out, scaling, out);
    assertThrows(scale(2), TypeError, "Cannot scale by 2: expected an object such as");
    assertThrows(scale(null), TypeError, "Cannot scale by null");
    assertThrows(scale([2, 2]), TypeError, "an object such as");
    assertThrows(scale({ facter: 2 }), TypeError, '"facter": expected factor or offset');
    assertThrows(scale({ factor: 2, ofset: 1 }), TypeError, '"ofset"');
    assertThrows(scale({ factor: "2" }), TypeError, "a number or a list of numbers");
    assertThrows(scale({ offset: null }), TypeError, "a number or a list of numbers");
    assertThrows(scale({ factor: [2, "2"] }), TypeError, "a number");
    assertThrows(scale({ factor: [] }), RangeError, "at least one number");
    assertThrows(() => Bulk.scale(null, { factor: [2] }), TypeError, "a typed array");
    assertThrows(() => Bulk.scale(new Float32Array(3), {}, out), RangeError, "length 3");
    assertThrows(() => Bulk.scale(out, {}, [0, 0]), TypeError, "a typed array");
    for (const weighted of [Bulk.blend, Bulk.addScaled]) {
      assertThrows(() => weighted(out, out, out), TypeError, "a number");
      assertThrows(() => weighted(out, new Int8Array(2), 1, out), TypeError, "Uint8Array");
      assertThrows(() => weighted(out, new Uint8Array(3), 1, out), RangeError, "length 2");
    }
    assertEquals([...out], [9, 9]);
  });
});
