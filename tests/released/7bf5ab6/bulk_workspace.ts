// Typed programs that scale, summarize, and keep their arrays in a workspace.
import assert from "node:assert/strict";
import { Bulk } from "@plumbline/std";

export class Particles {
  readonly space: Bulk.Workspace = Bulk.workspace(1024);
  readonly position = this.space.array(Float32Array, 4);
  readonly speed: Float32Array = this.space.array(Float32Array, 4).fill(2);

  step(integrate: Bulk.Weighted): Float32Array {
    return integrate(this.position, this.speed, 0.5, this.position);
  }
}
assert.equal(new Particles().step(Bulk.addScaled)[3], 1);

export function difference<T extends Bulk.NumberArray>(a: T, b: Bulk.Like<T>) {
  return Bulk.absDiff(a, b);
}
const gaps: Uint8Array = difference(Uint8Array.of(1), Uint8Array.of(4));

const louder: Bulk.Scaling = { factor: [2, 1], offset: undefined };
const stereo: Int16Array = Bulk.scale(Float32Array.of(3, 3), louder, new Int16Array(2));
assert.deepEqual([gaps[0], ...stereo], [3, 6, 3]);

type Statistic = (values: readonly number[]) => number;
const statistics: Statistic[] = [Bulk.sum, Bulk.mean, Bulk.variance, Bulk.deviation];
assert.deepEqual(statistics.map((statistic) => statistic([10, 12, 14])), [36, 12, 4, 2]);

const columns = [[1, 3], Float64Array.of(5, 9)];
const [[low, high]] = columns.map(Bulk.extent);
const median: number = Bulk.quantile(columns[1], 0.5);
assert.deepEqual([low, high, median, columns.map(Bulk.mean)], [1, 3, 7, [2, 7]]);
