import { textOf } from "./_text.ts";

/**
 * Reads `true false yes no on off 1 0` in any letter case, else gives `null`.
 *
 * @example
 * ```ts
 * import { toBoolean } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBoolean("Yes"), true);
 * assertEquals(toBoolean("maybe"), null);
 * ```
 */
export function toBoolean(input: unknown): boolean | null {
  switch (textOf(input).toLowerCase()) {
    case "true":
    case "yes":
    case "on":
    case "1":
      return true;
    case "false":
    case "no":
    case "off":
    case "0":
      return false;
    default:
      return null;
  }
}
