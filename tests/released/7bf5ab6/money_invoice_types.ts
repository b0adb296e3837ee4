// A money module that names `Exact`'s types, and passes its functions around.
import assert from "node:assert/strict";
import { Exact, floor, type Precision, RoundingMode } from "@plumbline/std";

interface Currency {
  readonly code: string;
  readonly digits: number;
}

type Operation = (a: number, b: number, options?: Exact.Options) => number;
type Policy = Exact.Options & { readonly name: string };

export const euro: Currency = { code: "EUR", digits: 2 };
export const cash: Exact.Unit = { step: 0.05 };
export const cents = { digits: 2 } satisfies Precision;
export const bankers: Policy = { name: "bank", digits: 2, roundingMode: RoundingMode.HALF_EVEN };
export const { add, sum, allocate } = Exact;

export const operations: Record<"+" | "-" | "*" | "/" | "^", Operation> = {
  "+": Exact.add,
  "-": Exact.subtract,
  "*": Exact.multiply,
  "/": Exact.divide,
  "^": Exact.power,
};

export function totalOf<T>(items: Iterable<T>, price: (item: T) => number, unit?: Exact.Unit) {
  return Exact.sum(Array.from(items, price), unit);
}

export function withOptions<A, B>(
  operation: (a: A, b: B, options: Exact.Options) => number,
  options: Exact.Options,
) {
  return (a: A, b: B) => operation(a, b, options);
}

function* prices(): Generator<number, void, undefined> {
  yield* [1.1, 2.2];
}

const parts: number[] = allocate(1, [1, 2] as const, euro);
assert.deepEqual(parts, [0.33, 0.67]);
assert.equal(operations["*"](17.5, 0.19, bankers), 3.32);
assert.equal(totalOf([{ price: 1.01 }, { price: 2.02 }], (line) => line.price, cash), 3.05);
assert.equal(withOptions(Exact.dot, euro)(prices(), [0.5, 0.125]), 0.83);
assert.equal(sum(prices()), 3.3);
assert.equal([0.1, 0.2].reduce((a, b) => add(a, b)), 0.3);
assert.equal(floor(4.359, cents), 4.35);
