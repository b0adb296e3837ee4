// Walker's alias method, with the table built as Vose does. The order of the steps decides which
// item a seed gives, so it must never change.
import { CLONE, STATE } from "../../internal/_clone_key.ts";
import { refuse } from "../../internal/_message.ts";
import { asList, copyByIndex, positionsWithWeight } from "./_parameters.ts";

/** Columns of equal probability, each shared by at most two positions among the items. */
interface AliasTable {
  /** The part of each column that belongs to its own position. */
  readonly shares: readonly number[];
  /** Two entries for each column: its own position, then the one that has the rest of it. */
  readonly positions: readonly number[];
}

interface FloatStream {
  readonly float: () => number;
}

export function weighted<T>(
  stream: FloatStream,
  items: ArrayLike<T>,
  weights: ArrayLike<number>,
): () => T {
  const table = buildAliasTable(weights, asList("draw from", items).length);
  return drawerOf(stream, copyByIndex(items), table);
}

function drawerOf<T>(stream: FloatStream, items: readonly T[], table: AliasTable): () => T {
  const { float } = stream;
  const { shares, positions } = table;
  const draw = () => {
    const point = float() * shares.length;
    const column = Math.floor(point);
    // An index in place of a branch, which the processor could not predict.
    return items[positions[2 * column + Number(point - column >= shares[column])]];
  };
  // A clone of a model must not go on drawing from the original's stream.
  const copy = (clone: <Part>(part: Part) => Part) => drawerOf(clone(stream), clone(items), table);
  Object.defineProperty(draw, CLONE, { value: copy });
  return Object.defineProperty(draw, STATE, { value: () => [stream, items, table] });
}

export function buildAliasTable(weights: ArrayLike<number>, itemCount: number): AliasTable {
  // A weight of 0 gets no column, so that no rounding can make it drawn.
  const owners = positionsWithWeight(weights, itemCount);
  if (owners.length === 0) {
    refuse("draw with the weights", weights, "at least one above 0", "object");
  }
  const shares = withMeanOfOne(owners.map((position) => weights[position]));
  const positions: number[] = [];
  const short: number[] = [];
  const tall: number[] = [];
  owners.forEach((owner, column) => {
    // A column that rounding leaves without a donor stays its owner's alone.
    positions.push(owner, owner);
    (shares[column] < 1 ? short : tall).push(column);
  });
  while (short.length > 0 && tall.length > 0) {
    const column = short.pop()!;
    const donor = tall.pop()!;
    positions[2 * column + 1] = owners[donor];
    shares[donor] = (shares[donor] - 1) + shares[column];
    (shares[donor] < 1 ? short : tall).push(donor);
  }
  return { shares, positions };
}

function withMeanOfOne(weights: number[]): number[] {
  // Dividing by the largest first keeps the total from overflowing.
  const largest = weights.reduce((a, b) => Math.max(a, b));
  const total = weights.reduce((sum, weight) => sum + weight / largest, 0);
  const factor = weights.length / total;
  return weights.map((weight) => (weight / largest) * factor);
}
