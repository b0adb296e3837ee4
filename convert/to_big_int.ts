import { exactIntegerOf, exactIntegerOfText } from "../numeric/decimal/_exact_integer.ts";
import { textOf } from "./_text.ts";

/**
 * The integer that `input` is or spells exactly, else `null`, where `Num.BigInt.from` throws. Text
 * may have up to 100,000 digits. A number must be stored as it prints, which a long id from JSON is
 * not.
 *
 * @example
 * ```ts
 * import { toBigInt } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBigInt("9007199254740993"), 9007199254740993n);
 * assertEquals(toBigInt("12.5"), null);
 * ```
 */
export function toBigInt(input: unknown): bigint | null {
  if (typeof input === "bigint" || typeof input === "boolean") return BigInt(input);
  return typeof input === "number" ? exactIntegerOf(input) : exactIntegerOfText(textOf(input));
}
