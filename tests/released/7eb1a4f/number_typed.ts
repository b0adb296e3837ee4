import assert from "node:assert/strict";
import type { Num } from "@plumbline/std";
import * as N from "@plumbline/std/number";
import "@plumbline/std/register-globals";

export function portOf(value: unknown): number {
  return N.isIntegerBetween(value, 1, 65535) ? value : 8080;
}
assert.deepEqual([443, "443"].map(portOf), [443, 8080]);

export function label(value: number | string): string {
  return N.isPositive(value) ? value.toFixed(1) : String(value);
}
assert.deepEqual([1, -1, "x"].map(label), ["1.0", "-1", "x"]);

export const counts: Num.Natural[] = [3, 0, "2", null].filter(N.isPositiveInteger);
assert.deepEqual(counts, [3]);

export function isFinite(value: unknown): boolean {
  switch (N.getType(value)) {
    case "integer":
    case "float":
    case "bigint":
      return true;
    case "infinite":
    case "nan":
      return false;
  }
}
assert.equal(isFinite(1n), true);

const rounders: Record<string, (value: number, step: number) => number> = {
  up: N.ceil,
  down: N.strictFloor,
};
assert.deepEqual([rounders.up(41, 15), rounders.down(41, 15)], [45, 30]);

const tests: ((value: number, limit: number) => boolean)[] = [N.isGreater, N.strictIsLess];
assert.deepEqual(tests.map((test) => test(2, 1)), [true, false]);

export const price: string = Number.toFinancial(Number.Strict.round(1.13, 0.05));
assert.equal(price, "1.15");
