import { asNumber as importedAsNumber } from "../checks/_arguments.ts";
import type { FixedWidth } from "./types.ts";

/** What tells one type on `number` from another. */
export interface NumberFormat {
  readonly bits: number;
  readonly min: number;
  readonly max: number;
  /** Brings a value to the type's precision. */
  narrow(value: number): number;
  /** Narrows a value, clamps it to the type's range, and turns NaN into 0. */
  saturate(value: number): number;
}

type SharedMembers = Omit<FixedWidth<number>, "shl" | "shr" | "getRandom" | "getRandomFromRange">;

/** The members that integers and floats on `number` share. */
export function defineArithmetic(format: NumberFormat): SharedMembers {
  const { bits, min, max, narrow, saturate } = format;
  // Engines fold a local constant into compiled code, but load an import at each use.
  const asNumber = importedAsNumber;

  const inRange = (value: number) => value >= min && value <= max;
  const is = (value: unknown) =>
    typeof value === "number" && narrow(value) === value && inRange(value);
  // `clamp` does this first, since the 0 that `saturate` makes of NaN could lie outside its bounds.
  const zeroForNaN = (value: number) => Number.isNaN(value) ? 0 : value;
  const checked = (value: number) => inRange(narrow(value)) ? saturate(value) : null;

  return {
    MIN: min,
    MAX: max,
    BITS: bits,
    is,
    from: (value) => saturate(asNumber(value)),
    tryFrom: (value) => is(value) ? saturate(value as number) : null,
    add: (a, b) => saturate(asNumber(a) + asNumber(b)),
    sub: (a, b) => saturate(asNumber(a) - asNumber(b)),
    mul: (a, b) => saturate(asNumber(a) * asNumber(b)),
    div: (a, b) => saturate(asNumber(a) / asNumber(b)),
    mod: (a, b) => saturate(asNumber(a) % asNumber(b)),
    pow: (a, b) => saturate(asNumber(a) ** asNumber(b)),
    neg: (value) => saturate(-asNumber(value)),
    abs: (value) => saturate(Math.abs(asNumber(value))),
    min: (a, b) => saturate(Math.min(asNumber(a), asNumber(b))),
    max: (a, b) => saturate(Math.max(asNumber(a), asNumber(b))),
    clamp: (value, low, high) =>
      saturate(Math.min(Math.max(zeroForNaN(asNumber(value)), asNumber(low)), asNumber(high))),
    checkedAdd: (a, b) => checked(asNumber(a) + asNumber(b)),
    checkedSub: (a, b) => checked(asNumber(a) - asNumber(b)),
    checkedMul: (a, b) => checked(asNumber(a) * asNumber(b)),
    checkedDiv: (a, b) => checked(asNumber(a) / asNumber(b)),
    checkedPow: (a, b) => checked(asNumber(a) ** asNumber(b)),
    ter: (a, b, c, d) => saturate(asNumber(asNumber(a) <= asNumber(b) ? c : d)),
  };
}
