// `refuse` throws by itself. The `throw` before it shows an engine that the call never comes back,
// which keeps a caller's loop as fast after a refusal as before one.
import { refuse, refuseKind } from "../../internal/_message.ts";

/** Passes a number through and throws for anything else, so that `"1" + 2` never becomes 12. */
export function asNumber(value: number): number {
  if (typeof value !== "number") throw refuseKind("compute with", value, "a number");
  return value;
}

/** Passes a finite number through, and throws for anything else. */
export function asFinite(action: string, value: number): number {
  if (!Number.isFinite(value)) throw refuse(action, value, "a finite number");
  return value;
}

/** Passes a bigint through, and throws for anything else. */
export function asBigInt(value: bigint): bigint {
  if (typeof value !== "bigint") throw refuseKind("compute with", value, "a bigint");
  return value;
}

/** Passes a whole number from `min` to `max` through, and throws for anything else. */
export function asIntegerIn(action: string, value: number, min: number, max: number): number {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw refuse(action, value, `an integer from ${min} to ${max}`);
  }
  return value;
}
