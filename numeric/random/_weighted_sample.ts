// Weighted draws without replacement, from a tree of sums: node `i` holds the total of the nodes
// `2 * i` and `2 * i + 1`, the root is node 1, and the second half of the array holds the weights.
// The order of the steps decides which items a seed gives, so it must never change.
import { refuse } from "../../internal/_message.ts";
import { asIntegerIn } from "../checks/_arguments.ts";
import { drawFloat } from "./_draw.ts";
import { asList, positionsWithWeight } from "./_parameters.ts";
import type { Source } from "./_xoshiro.ts";

/** Below this total, the weights that are left may have lost digits beside those that are gone. */
const LEAST_TOTAL = 1e-200;

export function weightedSample<T>(
  source: Source,
  items: ArrayLike<T>,
  count: number,
  weights: ArrayLike<number>,
): T[] {
  const { length } = asList("sample", items);
  asIntegerIn("draw a sample of", count, 0, length);
  const positions = positionsWithWeight(weights, length);
  if (count > positions.length) {
    refuse("draw a sample of", count, `at most ${positions.length}, the count of weights above 0`);
  }
  const left = positions.map((position) => weights[position]);
  const chosen: T[] = [];
  let tree = sumTreeOf(left);
  while (chosen.length < count) {
    if (tree[1] < LEAST_TOTAL) tree = sumTreeOf(left);
    const index = takeLeaf(tree, drawFloat(source) * tree[1]) - left.length;
    left[index] = 0;
    chosen.push(items[positions[index]]);
  }
  return chosen;
}

function sumTreeOf(weights: readonly number[]): number[] {
  const { length } = weights;
  // Dividing by the largest keeps the total from overflowing.
  const largest = weights.reduce((a, b) => Math.max(a, b), 0);
  const tree = new Array<number>(2 * length).fill(0);
  for (let i = 0; i < length; i++) tree[length + i] = weights[i] / largest;
  for (let node = length - 1; node > 0; node--) tree[node] = tree[2 * node] + tree[2 * node + 1];
  return tree;
}

/** Finds the leaf in whose part of the total `point` lies, and takes its weight out of the tree. */
function takeLeaf(tree: number[], point: number): number {
  let leaf = 1;
  while (2 * leaf < tree.length) {
    leaf *= 2;
    // Rounding must not lead into a branch that has no weight.
    if (point >= tree[leaf] && tree[leaf + 1] > 0) point -= tree[leaf++];
  }
  tree[leaf] = 0;
  // Adding up afresh keeps the small weights that subtracting a large one would lose.
  for (let node = leaf >> 1; node > 0; node >>= 1) tree[node] = tree[2 * node] + tree[2 * node + 1];
  return leaf;
}
