import assert from "node:assert/strict";
import { Num } from "@plumbline/std";

export function pageCount(items: number, perPage: Num.Natural): number {
  return Math.ceil(items / perPage);
}
const settings: Record<string, unknown> = { perPage: 20, retries: -1 };
export const retries = Num.Whole.tryFrom(settings.retries) ?? 3;
assert.deepEqual([pageCount(45, Num.Natural.tryFrom(settings.perPage)!), retries], [3, 3]);

export function percent(value: number | "auto") {
  return Num.InRange.is(value, 0, 100) ? Num.Percentage.fromPercent(value) : value;
}
assert.deepEqual([percent(7), percent("auto")], [0.07, "auto"]);

export function keep<T extends number>(values: unknown[], is: Num.Guard<T>): T[] {
  return values.filter(is);
}
assert.deepEqual(keep([1, 2, "3"], Num.Odd.is), [1]);

export const distance: Num.Abs<Num.Negative> = Num.abs(Num.Negative.from(-100));
export const divisor = Num.gcd(12, 18);
assert.deepEqual([Num.log10(distance), Num.divide(12, divisor)], [2, 2]);

export const { Prime, Ratio } = Num;
export const third = Ratio.from(1, 3);
const texts: string[] = (["ceil", "floor"] as const).map((mode) => Ratio.toFixed(third, 1, mode));
assert.deepEqual(texts, ["0.4", "0.3"]);

export const points: number[] = Num.linspace(0, 1, 3).map(Num.lerpBetween(10, 20));
assert.deepEqual(points, [10, 15, 20]);
