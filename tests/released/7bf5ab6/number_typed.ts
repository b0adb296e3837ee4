import assert from "node:assert/strict";
import { Num } from "@plumbline/std";
import { isGreater, isLess, isNonZero, type Relation } from "@plumbline/std/number";
import "@plumbline/std/register-globals";
import type { NumberGlobals } from "@plumbline/std/register-globals";

export function passes(test: Relation<[threshold: number]>, value: unknown) {
  return test(value, 10) ? value : null;
}
assert.deepEqual([passes(isGreater, 11), passes(isLess, 11)], [11, null]);

export function size(value: number): string {
  if (isGreater(value, 100)) return "large";
  return value.toFixed(0);
}
assert.equal(size(5), "5");

export const inverse = (value: unknown) => isNonZero(value) ? Num.divide(1, value) : null;
assert.deepEqual([4, 0].map(inverse), [0.25, null]);

const globals: NumberGlobals = Number;
assert.equal(globals.Strict.clamp(5, 0, 3), 3);
