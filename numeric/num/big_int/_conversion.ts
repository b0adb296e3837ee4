import { refuse } from "../../../internal/_message.ts";
import { exactIntegerOf } from "../../decimal/_exact_integer.ts";

/** An integer argument of either kind as a bigint. `action` says in a message what it was for. */
export function asExactInteger(action: string, value: number | bigint): bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isInteger(value)) refuse(action, value, "an integer");
  return exactIntegerOf(value) ?? refuse(
    action,
    value,
    `a safe integer or a bigint, because this number is stored as ${BigInt(value)}`,
  );
}
