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
  const text = textOf(input);
  return /^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : null;
}
