import { Bulk } from "@plumbline/std";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { finite, forAll, neighbour } from "../../support/property.ts";
import { assertSame } from "../../support/same.ts";
import { CLASSES, random } from "./_model.ts";

/** Checks each count against the definition, on the edges that the result gives. */
function assertCounts(a, options) {
  const { counts, edges, below, above } = Bulk.histogram(a, options);
  const { min, max, bins } = options;
  const countOf = (holds) => a.filter(holds).length;
  assertEquals([edges.length, edges[0], edges[bins]], [bins + 1, min, max]);
  assert(edges.every((edge, i) => i === 0 || edges[i - 1] <= edge));
  const inBin = (i) => (x) => x >= edges[i] && (i === bins - 1 ? x <= max : x < edges[i + 1]);
  assertEquals(counts, Array.from({ length: bins }, (_, i) => countOf(inBin(i))));
  assertEquals([below, above], [countOf((x) => x < min), countOf((x) => x > max)]);
}

describe("Bulk.histogram", () => {
  it("counts every kind of array, with the upper edge in the last bin", () => {
    for (const Kind of [Array, ...CLASSES]) {
      assertEquals(Bulk.histogram(Kind.of(1, 2, 3, 4, 7, 8, 9, 9), { min: 2, max: 8, bins: 3 }), {
        counts: [2, 1, 2],
        edges: [2, 4, 6, 8],
        below: 1,
        above: 2,
      });
      const long = Kind.from({ length: 9001 }, () => random.normal(50, 20));
      assertCounts(long, { min: 10, max: 90.5, bins: 7 });
    }
  });

  it("puts a decimal that equals an edge into the bin that starts there", () => {
    const units = fc.integer({ min: -100_000, max: 100_000 });
    const small = (max) => fc.integer({ min: 1, max });
    forAll([units, small(500), small(60), small(8)], (first, width, bins, places) => {
      const edges = Array.from({ length: bins + 1 }, (_, i) => +`${first + i * width}e-${places}`);
      const counts = Array(bins).fill(1).with(-1, 2);
      const result = Bulk.histogram(edges, { min: edges[0], max: edges[bins], bins });
      assertSame(result, { counts, edges, below: 0, above: 0 });
    });
  });

  it("follows its edges over any range, however wide or narrow", () => {
    const narrow = fc.tuple(finite, fc.integer({ min: 1, max: 9 }))
      .map(([x, steps]) => [x, neighbour(x, steps)]);
    const ends = fc.oneof(fc.tuple(finite, finite), narrow);
    forAll([ends, fc.integer({ min: 1, max: 30 })], (pair, bins) => {
      const options = { min: Math.min(...pair), max: Math.max(...pair), bins };
      if (!(options.min < options.max && pair.every(Number.isFinite))) return;
      const near = Bulk.histogram([], options).edges
        .flatMap((edge) => [neighbour(edge, -1), edge, neighbour(edge, 1)]);
      assertCounts([-Infinity, ...near.filter(Number.isFinite), Infinity], options);
    });
  });

  it("refuses a NaN, and bins that are not bins", () => {
    const bins = { min: 0, max: 1, bins: 2 };
    const refusals = [
      [[0, NaN], bins, RangeError, "the element NaN"],
      [Float32Array.of(NaN), bins, RangeError, "the element NaN"],
      [[0, "1"], bins, TypeError, "expected a number"],
      [Array(2), bins, TypeError, "expected a number"],
      ["", bins, TypeError, "an array"],
      [[], undefined, TypeError, "an object such as"],
      [[], { ...bins, max: 0 }, RangeError, "max 0: expected a number above 0"],
      [[], { ...bins, max: Infinity }, RangeError, "max Infinity"],
      [[], { ...bins, min: NaN }, RangeError, "min NaN"],
      [[], { max: 1, bins: 2 }, TypeError, "min undefined"],
      [[], { min: 0, max: 1, bin: 2 }, TypeError, '"bin": expected "bins"'],
      [[], { min: 0, max: 1, thresholds: 2 }, TypeError, 'expected "bins"'],
      ...[0, 1.5, 1e7 + 1].map((count) => [[], { ...bins, bins: count }, RangeError, "1 to 1000"]),
    ];
    for (const [a, options, Class, message] of refusals) {
      assertThrows(() => Bulk.histogram(a, options), Class, message);
    }
  });
});
