import assert from "node:assert/strict";
import { type FixedWidth, I16, I64, U8 } from "@plumbline/std/numeric";

export function reader<T extends number | bigint>(type: FixedWidth<T>) {
  return (value: unknown): T => type.tryFrom(value) ?? type.MIN;
}
assert.deepEqual([reader(U8)(300), reader(I64)(7)], [0, 7n]);

export const WIDTHS = { byte: U8, sample: I16 };
export function calculate(width: keyof typeof WIDTHS, name: "add" | "sub" | "mul", a: number) {
  return WIDTHS[width][name](a, a);
}
assert.deepEqual([calculate("byte", "add", 200), calculate("sample", "mul", 200)], [255, 32767]);

export const pixels = Uint8Array.from([300, -5], U8.from);
assert.deepEqual([...pixels], [255, 0]);
