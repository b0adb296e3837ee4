import assert from "node:assert/strict";
import { type Curves, F32, type FixedInteger, type FixedWidth, U64, U8 } from "@plumbline/std";

export function total<T extends number | bigint>(type: FixedWidth<T>, values: T[]): T {
  return values.reduce(type.add, type.from(0));
}
const bytes: U8[] = [200, 100];
export const id: U64 = total(U64, [1n, 2n]);
assert.deepEqual([total(U8, bytes), id, total(F32, [0.5, 0.25])], [255, 3n, 0.75]);

export function lowBit<T extends number | bigint>(type: FixedInteger<T>, value: T) {
  return type.and(value, type.wrappingSub(type.from(0), value));
}
assert.deepEqual([lowBit(U8, 12), lowBit(U64, 12n)], [4, 4n]);

interface Channel extends FixedInteger<number> {
  invert(value: number): number;
}
export const channel: Channel = { ...U8, invert: (value) => U8.sub(U8.MAX, value) };
assert.equal(channel.invert(channel.add(1, 4)), 250);

const curves: Curves[] = [Math, F32, U8];
assert.deepEqual(curves.map((type) => type.cos(0)), [1, 1, 255]);

export const { checkedMul } = U8;
const area: number | null = checkedMul(16, 16);
assert.equal(area, null);
