// Wraps the rounding functions, and switches over their modes.
import assert from "node:assert/strict";
import { ceil, floor, round, RoundingMode } from "@plumbline/std/convert";

interface Currency {
  readonly code: string;
  readonly digits: number;
}

export type RoundOptions = Parameters<typeof round>[1];
export const euro: Currency = { code: "EUR", digits: 2 };
export const bankers = { digits: 2, roundingMode: RoundingMode.HALF_EVEN };
export const rounders = { round, floor, ceil };

export function roundAll(values: readonly number[], options?: RoundOptions): number[] {
  return values.map((value) => round(value, options));
}

export function inCurrency<C extends Currency>(value: number, currency: C) {
  return round(value, currency);
}

export function toPlaces(value: number, digits?: number, roundingMode?: RoundingMode) {
  return round(value, { digits, roundingMode });
}

export function isToNearest(mode: RoundingMode): boolean {
  switch (mode) {
    case "halfCeil":
    case "halfFloor":
    case "halfExpand":
    case "halfTrunc":
    case "halfEven":
      return true;
    case RoundingMode.NONE:
    case RoundingMode.FLOOR:
    case RoundingMode.CEIL:
    case RoundingMode.TRUNC:
    case RoundingMode.EXPAND:
      return false;
    default:
      return mode satisfies never;
  }
}

const toWhole: ((value: number) => number)[] = [round, floor, ceil];
assert.deepEqual(toWhole.map((rounder) => rounder(2.5)), [3, 2, 3]);
assert.deepEqual(roundAll([0.125, 0.135], bankers), [0.12, 0.14]);
assert.equal(inCurrency(1.005, euro), 1.01);
assert.equal(toPlaces(2.5), 3);
assert.equal(Object.values(RoundingMode).filter(isToNearest).length, 5);
