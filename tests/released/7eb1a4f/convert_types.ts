import assert from "node:assert/strict";
import {
  isNumber,
  parseNumber,
  type ParseNumberResult,
  strto,
  toBigInt,
  toBoolean,
  toInteger,
  toNumber,
  type ToNumberOptions,
} from "@plumbline/std/convert";

function explain(result: ParseNumberResult): string {
  if (result.ok) return result.value.toFixed(1);
  switch (result.code) {
    case "empty":
      return "required";
    case "invalid":
    case "ambiguous":
    case "range":
      return result.message;
    default:
      return result.code satisfies never;
  }
}
assert.equal(explain(parseNumber("")), "required");

interface Field extends ToNumberOptions {
  readonly locale: string;
  readonly label: string;
}
const field: Field = { label: "Price", locale: "de", roundingMode: "floor", digits: 1 };
assert.equal(explain(parseNumber("2,5", field)), "2.5");
assert.equal(toNumber("2.59", field), 2.5);

export function withDefault<T>(read: (input: unknown) => T | null, fallback: T) {
  return (input: unknown): T => read(input) ?? fallback;
}
export const readers = {
  ratio: withDefault(toNumber, 1),
  port: withDefault(toInteger, 8080),
  id: withDefault(toBigInt, 0n),
  debug: withDefault(toBoolean, false),
};
const port: number = readers.port(undefined);
assert.equal(port, 8080);

export const count = strto.safeint("x", "none");
const countOrNone: number | "none" = count;
assert.equal(countOrNone, "none");

const mixed: unknown[] = [1, "2", NaN];
const numbers: number[] = mixed.filter(isNumber);
assert.deepEqual(numbers, [1]);
