import { Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { assertCountsFit, draws } from "../../support/distributions.ts";
import { forAll } from "../../support/property.ts";

const { MAX_VALUE, MIN_VALUE } = Number;
const upTo = (length) => Array.from({ length }, (_, i) => i);

/** Each ordered choice of `count` positions with its probability, by the definition. */
function outcomes(weights, count) {
  if (count === 0) return [[[], 1]];
  const total = weights.reduce((a, b) => a + b);
  return weights.flatMap((weight, i) =>
    weight === 0 ? [] : outcomes(weights.with(i, 0), count - 1).map((
      [rest, p],
    ) => [[i, ...rest], p * weight / total])
  );
}

function assertFollows(draw, weights, count) {
  const expected = outcomes(weights, count);
  const counts = new Map(expected.map(([order]) => [order.join(), 0]));
  for (const order of draws(50_000, () => draw().join())) counts.set(order, counts.get(order) + 1);
  assertEquals(counts.size, expected.length);
  assertCountsFit([...counts.values()], expected.map(([, p]) => p));
}

describe("sample() with weights", () => {
  const { sample } = Random.create("by weight");

  it("gives each order as often as successive draws do, at any scale of the weights", () => {
    const weights = [4, 0, 1, 2, 3, 1];
    for (const scale of [1, 0.1, MAX_VALUE / 4, MIN_VALUE]) {
      const scaled = Float64Array.from(weights, (weight) => weight * scale);
      assertFollows(() => sample(upTo(6), 3, scaled), weights, 3);
    }
  });

  it("keeps small weights in proportion once the large ones are gone", () => {
    for (const [large, small] of [[1e20, 1], [1e300, 1e-20], [MAX_VALUE, MIN_VALUE]]) {
      const weights = [small, 2 * small, 5 * small, large, large];
      assertFollows(() => sample(upTo(5), 4, weights).slice(2), [1, 2, 5], 2);
    }
  });

  it("draws each item of some weight once, and a shorter sample is the start of that", () => {
    const weight = fc.oneof(fc.constant(0), fc.double({ min: 0, max: MAX_VALUE, noNaN: true }));
    forAll([fc.integer(), fc.array(weight, { maxLength: 40 })], (seed, weights) => {
      const items = Object.freeze(upTo(weights.length));
      const drawable = items.filter((i) => weights[i] > 0);
      const take = (count) => Random.create(seed).sample(items, count, Object.freeze(weights));
      const all = take(drawable.length);
      assertEquals(all.toSorted((a, b) => a - b), drawable);
      assertEquals(take(all.length >> 1), all.slice(0, all.length >> 1));
    }, 1000);
  });

  it("is the plain sample where the weights are undefined", () => {
    const [one, other] = [Random.create(1), Random.create(1)];
    assertEquals(one.sample(upTo(9), 4, undefined), other.sample(upTo(9), 4));
    assert(one.state() === other.state());
  });
});
