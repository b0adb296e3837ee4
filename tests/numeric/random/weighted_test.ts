import { Obj, Random } from "@plumbline/std";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { buildAliasTable } from "../../../numeric/random/_weighted.ts";
import { assertCountsFit, draws } from "../../support/distributions.ts";
import { forAll } from "../../support/property.ts";

function sharesOf(weights) {
  const largest = Math.max(...weights);
  const total = weights.reduce((sum, weight) => sum + weight / largest, 0);
  return Array.from(weights, (weight) => weight / largest / total);
}

describe("weighted()", () => {
  it("draws in proportion to the weights, however large or small", () => {
    const { weighted } = Random.create("weighted");
    const cases = [
      [1, 2, 3, 4],
      [0, 5, 0, 1, 0],
      Float32Array.of(0.1, 0.1, 0.1),
      [1e308, 1.5e308, 1e307],
      [5e-324, 1.5e-323],
      Array.from({ length: 100 }, (_, i) => 1 / (i + 1) ** 2),
    ];
    for (const weights of cases) {
      const draw = weighted([...weights.keys()], weights);
      const counts = Array(weights.length).fill(0);
      for (let i = 0; i < 200_000; i++) counts[draw()]++;
      assertCountsFit(counts, sharesOf(weights));
      assertEquals(counts.map((count) => count > 0), Array.from(weights, (weight) => weight > 0));
    }
  });

  it("builds a table with each weight's share, and no place for a weight of 0", () => {
    const weight = fc.oneof(
      fc.nat(3),
      fc.double({ min: 0, max: 1, noNaN: true }),
      fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
    );
    const weights = fc.array(weight, { maxLength: 50 }).filter((list) => list.some((w) => w > 0));
    forAll([weights], (weights) => {
      const { shares, positions } = buildAliasTable(weights, weights.length);
      assert(positions.every((position) => weights[position] > 0));
      const given = weights.map(() => 0);
      shares.forEach((share, column) => {
        given[positions[2 * column]] += share / shares.length;
        given[positions[2 * column + 1]] += (1 - share) / shares.length;
      });
      sharesOf(weights).forEach((share, i) => assert(Math.abs(given[i] - share) < 1e-14));
    }, 2000);
  });

  it("draws from its stream only when called, and keeps its own copy of the arrays", () => {
    const [random, model] = [Random.create(3), Random.create(3)];
    const [items, weights] = [["a", "b"], [1, 1]];
    const draw = random.weighted(items, weights);
    items.fill("changed");
    weights[0] = 0;
    assertEquals(draws(20, draw), draws(20, () => model.float() < 0.5 ? "a" : "b"));
    assertEquals(random.state(), model.state());
  });

  it("is cloned along with its stream and its items, which may lead back to it", () => {
    const random = Random.create(4);
    const states = [{ name: "dry" }, { name: "wet" }];
    for (const state of states) state.next = random.weighted(states, [2, 1]);
    const walk = ({ states: [state] }) => draws(50, () => state = state.next());

    const twin = Obj.clone({ states, random });
    const path = walk(twin).map((state) => twin.states.indexOf(state));
    assertEquals(random.state(), Random.create(4).state());
    assertEquals(walk({ states }).map((state) => states.indexOf(state)), path);
    assertEquals(twin.random.state(), random.state());
  });
});
