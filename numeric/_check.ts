import { refuse, refuseKind } from "../internal/_message.ts";

/** Passes a number through and throws for anything else, so that `"1" + 2` never becomes 12. */
export function asNumber(value: number): number {
  return typeof value === "number" ? value : refuseKind("compute with", value, "a number");
}

/** Passes a bigint through, and throws for anything else. */
export function asBigInt(value: bigint): bigint {
  return typeof value === "bigint" ? value : refuseKind("compute with", value, "a bigint");
}

/** Passes a whole number from `min` to `max` through, and throws for anything else. */
export function asIntegerIn(action: string, value: number, min: number, max: number): number {
  return Number.isInteger(value) && value >= min && value <= max
    ? value
    : refuse(action, value, `an integer from ${min} to ${max}`);
}
