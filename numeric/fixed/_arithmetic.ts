import { asNumber as importedAsNumber } from "../_check.ts";
import type { FixedWidth } from "./types.ts";

// Engines fold a local constant into compiled code, but load an import at each use.
const asNumber = importedAsNumber;

type OwnMembers = "shl" | "shr" | "getRandom" | "getRandomFromRange";

/**
 * The members that integers and floats on `number` share. `narrow` brings a value to the type's
 * precision, and `saturate` does that and clamps it too.
 */
export function defineArithmetic(
  BITS: number,
  MIN: number,
  MAX: number,
  narrow: (value: number) => number,
  saturate: (value: number) => number,
): Omit<FixedWidth<number>, OwnMembers> {
  const is = (value: unknown) => typeof value === "number" && saturate(value) === value;
  const checked = (value: number) => narrow(value) === saturate(value) ? saturate(value) : null;
  return {
    MIN,
    MAX,
    BITS,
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
    clamp: (value, min, max) =>
      saturate(Math.min(Math.max(asNumber(value), asNumber(min)), asNumber(max))),
    checkedAdd: (a, b) => checked(asNumber(a) + asNumber(b)),
    checkedSub: (a, b) => checked(asNumber(a) - asNumber(b)),
    checkedMul: (a, b) => checked(asNumber(a) * asNumber(b)),
    checkedDiv: (a, b) => checked(asNumber(a) / asNumber(b)),
    checkedPow: (a, b) => checked(asNumber(a) ** asNumber(b)),
    ter: (a, b, c, d) => saturate(asNumber(asNumber(a) <= asNumber(b) ? c : d)),
  };
}
