import assert from "node:assert/strict";
import { type IsEven, Num, type NumberRange } from "@plumbline/std";
import { Complex, Ratio } from "@plumbline/std/num";

export function mean(total: number, count: number) {
  return Num.Natural.is(count) ? Num.divide(total, count) : null;
}
assert.equal(mean(10, 4), 2.5);

export function readAll<T extends number>(brand: Num.Brand<T>, values: unknown[]): T[] {
  return values.flatMap((value) => brand.tryFrom(value) ?? []);
}
export const sizes: Num.Positive[] = readAll(Num.Natural, [4, 0, "9"]);
assert.deepEqual(sizes.map((size) => Num.sqrt(size)), [2]);

export const evens: Num.Even[] = [1, 2, "4"].filter(Num.Even.is);
export const volume: Num.InRange<0, 11> = Num.InRange.clamp(12, 0, 11);
export const heading = Num.degToRad(Num.Degrees.from(90));
export const toFahrenheit = Num.mapRangeFrom(0, 100, 32, 212);
assert.deepEqual([evens, volume, Num.sin(heading), toFahrenheit(100)], [[2], 11, 1, 212]);

export function direction(value: number): string {
  switch (Num.sign(value)) {
    case -1:
      return "down";
    case 0:
      return "level";
    case 1:
      return "up";
  }
}
assert.equal(direction(-3), "down");

interface Axis extends Num.RangeOptions {
  title: string;
}
const axis: Axis = { title: "Time", step: 0.5, inclusive: true };
let ticks = Num.range(0, 1, axis);
ticks = [...ticks, 2];
assert.deepEqual(ticks, [0, 0.5, 1, 2]);

const shares: Ratio[] = [Ratio.from(1, 2), Ratio.from(1, 3)].sort(Ratio.compare);
export const whole: Num.Ratio = shares.reduce(Ratio.add);
export const square: Complex = [Complex.I, Complex.I].reduce(Complex.multiply);
assert.deepEqual([Ratio.toString(whole), square.real], ["5/6", -1]);
assert.equal([1, 2, 3].reduce(Num.add), 6);

true satisfies IsEven<-4>;
5 satisfies NumberRange<1, 6>;
1000 satisfies Num.PlusOne<999>;
